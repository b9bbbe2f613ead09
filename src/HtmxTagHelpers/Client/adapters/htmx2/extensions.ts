import type { HeadGuard } from '../../features/head';
import { create } from '../../support/dom';
import { isHtml } from '../../support/html';
import { onFirst } from './events';
import { api, htmx2 } from './htmx';
import { skipConnectedElements } from './internals';

interface HeadDetail {
  xhr?: XMLHttpRequest;
  /** What is added comes in a fragment. */
  headElement: Element;
}

export function watchHtmx2HeadMerges(guard: HeadGuard) {
  const allowIf = (name: string, isAllowed: (detail: HeadDetail) => boolean) =>
    onFirst<HeadDetail>(name, (detail, event) => isAllowed(detail) || event.preventDefault());

  allowIf('beforeHeadMerge', ({ xhr }) => !isPlainError(xhr) && guard.mayMerge(xhr?.status ?? 200));
  allowIf('addingHeadElement', ({ headElement }) => guard.mayAdd(headElement.firstElementChild!));
  allowIf('removingHeadElement', ({ headElement }) => guard.mayRemove(headElement));
  onFirst('afterHeadMerge', guard.endMerge);
}

/** The extension reads the head from the XHR, and would run a script in the text that we have escaped. */
function isPlainError(xhr?: XMLHttpRequest): boolean {
  return !!xhr && xhr.status >= 400 && !isHtml(xhr.getResponseHeader('Content-Type'), xhr.response as string);
}

export function keepOneSocket() {
  if (!htmx2()?.defineExtension) return;

  const carrier = create('div', {});
  carrier.setAttribute('hx-ext', 'ws');
  api().withExtensions(carrier, skipConnectedElements);
}
