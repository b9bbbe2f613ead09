import { Body } from '../../body';
import { hooks, settings } from '../../page';
import { listenFirst } from '../../support/listeners';
import { guardHead, type HeadGuard } from '../shared/head';
import { htmx4, type Context } from './htmx';
import { collectForPreloads } from './internals';
import { exchangeOf } from './responses';
import { keepStreamsFromSseExtension } from './streams';

interface HeadDetail {
  ctx?: Context;
  headElement: Element;
}

export function mendExtensions() {
  watchHeadMerges(guardHead());
  keepFormsOutOfPreloads();
  keepStreamsFromSseExtension();
}

function watchHeadMerges(guard: HeadGuard) {
  const allowIf = (name: string, isAllowed: (detail: HeadDetail) => boolean) =>
    listenFirst<HeadDetail>(`htmx:head:${name}`, (detail, event) => isAllowed(detail) || event.preventDefault());

  allowIf('before:merge', ({ ctx }) => {
    const [response, exchange] = [ctx?.response, ctx && exchangeOf(ctx)];
    if (exchange && hooks.beforeHeadMerge.run(exchange)) return false;
    return !response || guard.mayMerge(response.status, new Body(name => response.headers.get(name)));
  });
  allowIf('before:add', ({ headElement }) => guard.mayAdd(headElement));
  allowIf('before:remove', ({ headElement }) => guard.mayRemove(headElement));
  listenFirst('htmx:head:after:merge', guard.endMerge);
}

/** A preload sends no more than the click that it stands for would. */
function keepFormsOutOfPreloads() {
  htmx4()?.registerExtension?.('tag-helpers-preload', {
    init: api =>
      collectForPreloads(api, (element, submitter, collect) => {
        const values = collect(element, element.matches('form') ? element : null, submitter, false, true);
        values.delete(settings.field);
        return values;
      }),
  });
}
