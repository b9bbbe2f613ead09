import { settings } from '../../page';
import type { Safeguard } from '../../settings';
import { nearestAttribute } from '../../support/attributes';

export function applies(safeguard: Safeguard, element: Element): boolean {
  return !!settings.safeguards?.[safeguard] && !isExempt(element);
}

export const isExempt = (element: Element) => nearestAttribute(element, 'safeguards') === 'false';

/** The app has said itself that this outlasts a swap. */
export function isPreserved(element: Element): boolean {
  return !!element.closest('[hx-preserve],[data-hx-preserve],[hx-morph-skip],[hx-morph-skip-children]');
}
