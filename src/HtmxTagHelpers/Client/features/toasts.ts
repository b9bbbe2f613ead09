import { settings, shared } from '../page';
import { create, topmostDialog } from '../support/dom';

const container = shared('toasts', () =>
  create('div', { className: 'htmx-toasts', popover: 'manual', ariaLive: 'polite' }),
);

/** Outside the body no swap removes the toasts, and outside a modal dialog they could not be reached. */
export function placeToasts() {
  const parent = topmostDialog() ?? document.documentElement;
  if (container.parentNode !== parent) parent.append(container);
  container.togglePopover?.(true);
}

export const hasToasts = () => container.hasChildNodes();

export function removeToasts() {
  container.replaceChildren();
}

/** Gives the toast's element, unless the app shows it itself. */
export function showToast(text: string, kind: string, link?: { href: string; text: string }): Element | undefined {
  const detail = { text, kind, ...(link && { link }) };
  const announcement = new CustomEvent('htmx-toast', { detail, cancelable: true, bubbles: true });
  if (!document.dispatchEvent(announcement)) return;

  const remove = () => toast.remove();
  const toast = create(
    'div',
    { className: 'htmx-toast', role: kind === 'error' ? 'alert' : 'status', onanimationend: remove },
    create('span', {}, text, ...(link ? [' ', create('a', { href: link.href, target: '_blank' }, link.text)] : [])),
    create('button', { type: 'button', ariaLabel: settings.text.dismiss, onclick: remove }, '×'),
  );
  toast.dataset.kind = kind;
  placeToasts();
  return container.appendChild(toast);
}
