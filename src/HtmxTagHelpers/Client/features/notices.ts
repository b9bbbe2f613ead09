// The one failure that the page shows at a time: in the error target, or as a toast.
import type { Exchange } from '../exchange';
import { hooks, settings } from '../page';
import { create, find, topmostModal } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { showToast } from './toasts';

let shown: { cause: Exchange; message?: string; remove(): void } | undefined;

export function clearNoticesInTime() {
  hooks.onSend.add(({ event, headers }) => (event?.isTrusted || headers['HX-History-Restore-Request']) && clear());

  // Another element's poll is no reason to take away what the user may not have read.
  hooks.onBody.add(({ element, status }) => {
    const isOver = shown?.cause.element === element || shown?.cause.status === 0;
    if (status < 400 && isOver) clear();
  });

  // Leaving the page may have cut a request, which is of no interest after Back.
  listenFirst('pagehide', () => shown?.cause.status === 0 && clear());
}

/** The error target, unless a modal covers it. */
export function visibleErrorTarget(): Element | undefined {
  const target = find(settings.errorTarget);
  const modal = topmostModal();
  return target && (!modal || modal.contains(target)) ? target : undefined;
}

export function noteShownIn(target: Element, cause: Exchange, message?: string) {
  clear();
  shown = { cause, message, remove: () => target.replaceChildren() };
}

export function showNotice(message: string, cause: Exchange) {
  if (shown?.message === message || cause.toasts === 'quiet') return;

  const target = visibleErrorTarget();
  if (target) {
    noteShownIn(target, cause, message);
    target.replaceChildren(create('div', { className: 'htmx-error', role: 'alert' }, message));
  } else {
    clear();
    const toast = showToast(message, 'error');
    shown = { cause, message, remove: () => toast?.remove() };
  }
}

function clear() {
  shown?.remove();
  shown = undefined;
}
