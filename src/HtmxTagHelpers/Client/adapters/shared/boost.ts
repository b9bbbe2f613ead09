import type { Exchange } from '../../exchange';
import { settings } from '../../page';
import { find } from '../../support/dom';

/** The app's defaults for a boosted request, as far as its element states nothing itself. */
export function boostDefaults({ headers, attribute }: Exchange) {
  const { target: selector, select, swap } = settings.boost ?? {};
  const target = find(selector);
  if (!headers['HX-Boosted'] || attribute('target') || (selector && !target)) return {};

  return {
    target,
    select: attribute('select') ? undefined : select,
    swap: attribute('swap') ? undefined : swap,
  };
}
