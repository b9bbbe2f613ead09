import { listenAtEnd, listenFirst, listenLast, type Listener } from '../../support/listeners';
import type { Detail } from './htmx';

/** Some names are htmx 2's too, and extensions fire others with no request behind them. */
function withContext(listener: Listener<Detail>): Listener<Detail | null> {
  return (detail, event) => detail?.ctx && listener(detail, event as CustomEvent<Detail>);
}

export function onFirst(name: string, listener: Listener<Detail>) {
  listenFirst(`htmx:${name}`, withContext(listener));
}

export function onLast(name: string, listener: Listener<Detail>) {
  listenLast(`htmx:${name}`, withContext(listener));
}

/** As onLast, for an event whose cancelling htmx ignores. */
export function onEnd(name: string, listener: Listener<Detail>) {
  listenAtEnd(`htmx:${name}`, withContext(listener));
}
