// What such a page imports and cannot get. It is loaded anew, as soon as that loses nothing that the user has typed.
import { reloadByGet } from '../../features/anchors';
import { CONTROLS, defaultOf, stateOf, type Control } from '../../support/forms';

/** A cache may give the same old page again, which would reload without end. */
const TIME_AFTER_RELOAD = 10_000;

function reloadIfIdle() {
  const [load] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
  const hasJustReloaded = load?.type === 'reload' && performance.now() < TIME_AFTER_RELOAD;
  const fields = [...document.querySelectorAll<Control>(CONTROLS)];
  const isInUse =
    fields.some(field => stateOf(field) !== defaultOf(field)) ||
    document.querySelector('.htmx-request,[contenteditable=true]');
  if (hasJustReloaded || isInUse) setTimeout(reloadIfIdle, 1000);
  else reloadByGet();
}

setTimeout(reloadIfIdle);

const nothing = () => {};

export { nothing as adaptTo, nothing as read, nothing as refresh, nothing as storeChanges };
export const holdInvalidSubmits = () => nothing;
