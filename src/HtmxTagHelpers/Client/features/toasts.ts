import { settings } from '../page';
import { create } from '../support/dom';

const container = create('div', { className: 'htmx-toasts', popover: 'manual', ariaLive: 'polite' });

export function topmostDialog(): Element | undefined {
  return [...document.querySelectorAll('dialog:modal')].pop();
}

/** Outside the body no swap removes the toasts, and outside a modal dialog they could not be reached. */
export function placeToasts() {
  const parent = topmostDialog() ?? document.documentElement;
  if (container.parentNode !== parent) parent.append(container);
  container.togglePopover?.(true);
}

/** Gives the toast's element, unless the app shows it itself. */
export function showToast(text: string, kind: string): Element | undefined {
  const announcement = new CustomEvent('htmx-toast', { detail: { text, kind }, cancelable: true, bubbles: true });
  if (!document.dispatchEvent(announcement)) return;

  const remove = () => toast.remove();
  const toast = create(
    'div',
    { className: 'htmx-toast', role: kind === 'error' ? 'alert' : 'status', onanimationend: remove },
    create('span', {}, text),
    create('button', { type: 'button', ariaLabel: settings.text.dismiss, onclick: remove }, '×'),
  );
  toast.dataset.kind = kind;
  placeToasts();
  return container.appendChild(toast);
}
