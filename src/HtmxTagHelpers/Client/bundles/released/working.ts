// What a page of 1.1.0 or 1.2.0, still open after a deploy, imports and can get without the hooks of its time.
import { endIndicators as endOnHtmx2 } from '../../adapters/htmx2/internals';
import { endIndicators as endOnHtmx4 } from '../../adapters/htmx4/internals';
import { forgetKept, readKept } from '../../features/waiting_toasts';
import type { Command } from '../../settings';

export { loadIfOnlyScrolled } from '../../features/anchors';
export { save as read } from '../../features/downloads';
export { runOn } from '../../features/element_commands';
export { driveBootstrapModal } from '../../features/modals';

/** @param show is missing for a page of 1.1.0, which shows its toasts itself */
export function release(show?: (commands: Command[]) => unknown) {
  endOnHtmx2();
  endOnHtmx4();
  show?.(readKept());
  forgetKept();
}
