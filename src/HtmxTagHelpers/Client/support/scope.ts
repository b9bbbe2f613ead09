// Where the app has switched the safeguards off, or has said itself what outlasts a swap.
import { settings } from '../page';
import type { Safeguard } from '../settings';

export function applies(safeguard: Safeguard, element: Element): boolean {
  return !!settings.safeguards?.[safeguard] && !isExempt(element);
}

export function isExempt(element: Element): boolean {
  const nearest = element.closest('[hx-safeguards],[data-hx-safeguards]');
  return !!nearest?.matches('[hx-safeguards=false],[data-hx-safeguards=false]');
}

export const PRESERVED = '[hx-preserve],[data-hx-preserve],[hx-morph-skip],[hx-morph-skip-children]';

export function isPreserved(element: Element): boolean {
  return !!element.closest(PRESERVED);
}
