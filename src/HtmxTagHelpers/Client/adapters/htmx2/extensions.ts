import { guardHead, type HeadGuard } from '../shared/head';
import { create } from '../../support/dom';
import { onFirst } from './events';
import { bodyOf } from './headers';
import { api, htmx2 } from './htmx';
import { skipConnectedElements } from './internals';

interface HeadDetail {
  xhr?: XMLHttpRequest;
  /** What is added comes in a fragment. */
  headElement: Element;
}

export function mendExtensions() {
  watchHeadMerges(guardHead());
  keepOneSocket();
}

function watchHeadMerges(guard: HeadGuard) {
  const allowIf = (name: string, isAllowed: (detail: HeadDetail) => boolean) =>
    onFirst<HeadDetail>(name, (detail, event) => isAllowed(detail) || event.preventDefault());

  allowIf('beforeHeadMerge', ({ xhr }) => !xhr || guard.mayMerge(xhr.status, bodyOf(xhr)));
  allowIf('addingHeadElement', ({ headElement }) => guard.mayAdd(headElement.firstElementChild!));
  allowIf('removingHeadElement', ({ headElement }) => guard.mayRemove(headElement));
  onFirst('afterHeadMerge', guard.endMerge);
}

function keepOneSocket() {
  if (!htmx2()?.defineExtension) return;

  const carrier = create('div', {});
  carrier.setAttribute('hx-ext', 'ws');
  api().withExtensions(carrier, skipConnectedElements);
}
