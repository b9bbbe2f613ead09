// For a page that is still here after a redirect, as when that has ended in a download, or at an anchor.
import { endIndicators as endOnHtmx2 } from '../../adapters/htmx2/internals';
import { endIndicators as endOnHtmx4 } from '../../adapters/htmx4/internals';
import { forgetKept, readKept } from '../../features/waiting_toasts';
import { hooks } from '../../page';
import type { Command } from '../../settings';

export { loadIfOnlyScrolled } from '../../features/anchors';

let hasShown = false;

hooks.send.add(forgetShown);

/** @param show is missing for a page of 1.1.0, which shows its toasts itself */
export function release(show?: (commands: Command[]) => unknown) {
  endOnHtmx2();
  endOnHtmx4();

  // The toasts stay kept for a next page that is merely slow. Another request or navigation shows that none is coming.
  show?.(readKept());
  hasShown = true;
  addEventListener('beforeunload', forgetShown, { once: true });
}

function forgetShown() {
  if (hasShown) forgetKept();
  hasShown = false;
}
