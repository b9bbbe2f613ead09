import { filesIn } from '../../features/uploads/files';
import { refuses } from '../../features/uploads/limits';
import { progressOwner, showProgress } from '../../features/uploads/progress';
import { onLast } from './events';
import { htmx4, type Context } from './htmx';
import { restartTimeout } from './internals';
import { fetchByXhr } from './xhr_fetch';

export function followHtmx4Uploads() {
  onLast('config:request', ({ ctx }, event) => {
    const { method, body, credentials } = ctx.request;
    if (/GET|DELETE/.test(method)) return;
    if (refuses(ctx.sourceElement, body, ctx.sourceEvent)) return event.preventDefault();

    // An XHR cannot leave the cookies out. A fetch that the app has put there stays.
    const owner = credentials !== 'omit' && progressOwner(ctx.sourceElement, filesIn(body));
    if (owner) ctx.fetch ??= (url, request) => fetchByXhr(url, request, xhr => watch(xhr, ctx, owner));
  });
}

function watch(xhr: XMLHttpRequest, ctx: Context, owner: HTMLElement) {
  showProgress(xhr, owner, (from, selector) => htmx4().find(from, selector));

  const hasPagesTimeout = ctx.request.timeout === undefined;
  if (hasPagesTimeout)
    xhr.upload.addEventListener('progress', () => restartTimeout(ctx, htmx4().config.defaultTimeout));
}
