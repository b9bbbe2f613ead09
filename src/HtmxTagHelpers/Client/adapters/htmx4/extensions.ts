import { Body } from '../../body';
import { settings } from '../../page';
import { listenFirst } from '../../support/listeners';
import { guardHead, type HeadGuard } from '../shared/head';
import { htmx4, type Context } from './htmx';
import { collectForPreloads } from './internals';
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
    const response = ctx?.response;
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
