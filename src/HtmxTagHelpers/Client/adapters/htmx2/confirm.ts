import { sideHooks } from '../../side_hooks';
import { onLast } from './events';
import type { ConfirmDetail } from './htmx';

/** Asks in place of the browser, unless a listener of the app has taken the question. */
export function connectHtmx2Confirm(ask: (question: string) => Promise<boolean>) {
  onLast<ConfirmDetail>('confirm', async ({ elt, question, issueRequest }, event) => {
    if (!question) return;

    event.preventDefault();
    if (await ask(question)) issueRequest(true);
    else sideHooks.decline.run(elt);
  });
}
