import { onLast } from './events';

/** Asks in place of the browser, unless a listener of the app has taken the question. */
export function connectHtmx4Confirm(ask: (question: string) => Promise<boolean>) {
  onLast('confirm', async ({ ctx, issueRequest, dropRequest }, event) => {
    const isScript = /^(js|javascript):/.test(ctx.confirm!);
    if (isScript) return;

    event.preventDefault();
    if (await ask(ctx.confirm!)) issueRequest();
    else dropRequest();
  });
}
