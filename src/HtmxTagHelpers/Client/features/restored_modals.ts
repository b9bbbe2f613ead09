// Markup cannot say that something is modal, so in htmx 2's copy of a page it would come back open, and could not be closed.
import { hooks } from '../page';

const MARK = 'data-htmx-was-modal';

export function closeRestoredModals() {
  hooks.beforeSnapshot.add(() => {
    for (const modal of document.querySelectorAll('dialog:modal,.modal.show,.modal-backdrop')) {
      modal.setAttribute(MARK, '');
      queueMicrotask(() => modal.removeAttribute(MARK));
    }
  });
  hooks.afterRestore.add(() => document.querySelectorAll(`[${MARK}]:not(:modal)`).forEach(close));
}

function close(modal: Element) {
  modal.removeAttribute(MARK);
  modal.querySelector('.htmx-toasts')?.remove();
  if (modal instanceof HTMLDialogElement) {
    modal.open = false;
  } else if (modal.matches('.modal')) {
    modal.classList.remove('show');
    modal.removeAttribute('style');
  } else {
    modal.remove();
  }
}
