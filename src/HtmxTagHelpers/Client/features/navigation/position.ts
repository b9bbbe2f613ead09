// Parts that load by themselves change a page's height after the browser has scrolled to its place.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { scrollToAnchor } from '../anchors';

/** htmx sends such a request as it takes a page in, and the next one as it takes that answer in. */
const LONGEST_PAUSE = 200;

const loading = new Set<Exchange>();
let scroll: (() => void) | undefined;
let timer: number;

export function keepPositionWhileLoading() {
  for (const type of ['wheel', 'touchmove', 'keydown', 'pointerdown', 'popstate'])
    listenFirst(type, () => (scroll = undefined));
  hooks.beforeAddress.add(() => (scroll = undefined));
  hooks.onSend.add(exchange => exchange.cause === 'once' && loading.add(exchange));
  hooks.onEnd.add(exchange => loading.delete(exchange) && endInTime());
  hooks.beforeChange.add(({ cause }, afterwards) => cause === 'once' && afterwards(() => scroll?.()));

  const [load] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
  if (load?.type === 'navigate' && location.hash) {
    addEventListener('DOMContentLoaded', () => ((scroll = scrollToAnchor), endInTime()));
  }
}

/** Scrolls now, and again after each such part, until they are all there or the user acts. */
export function holdPosition(scrollThere: () => void) {
  (scroll = scrollThere)();
  endInTime();
}

function endInTime() {
  clearTimeout(timer);
  timer = window.setTimeout(() => loading.size || (scroll = undefined), LONGEST_PAUSE);
}
