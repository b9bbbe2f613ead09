// Turns any number of signals into few requests. An element stays stale until a request of its own has left.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';

/** The server has added this to the element's hx-trigger. */
const EVENT = 'htmx-publish';

const PAUSE_BETWEEN_ROUNDS = 500;

/** Each page waits a random part of this, so that they do not all ask at once. */
const SPREAD = 250;

const stale = new Set<Element>();
const running = new Set<Exchange>();
let isScheduled = false;
let nextRound = 0;

export function refreshStaleElements() {
  hooks.send.add(exchange => {
    running.add(exchange);
    stale.delete(exchange.element);
  });
  hooks.finish.add(exchange => {
    running.delete(exchange);
    schedule();
  });

  // htmx does not listen to an element until it has settled.
  hooks.content.add(schedule);
  document.addEventListener('visibilitychange', schedule);
}

export function markStale(element: Element) {
  stale.add(element);
  schedule();
}

function schedule() {
  if (isScheduled || !stale.size) return;
  isScheduled = true;
  setTimeout(refresh, Math.max(nextRound - performance.now(), 0) + Math.random() * SPREAD);
}

function refresh() {
  isScheduled = false;
  const busy = new Set([...running].map(exchange => exchange.element));
  for (const element of [...stale]) {
    if (!element.isConnected) {
      stale.delete(element);
    } else if (!document.hidden && !busy.has(element)) {
      nextRound = performance.now() + PAUSE_BETWEEN_ROUNDS;
      element.dispatchEvent(new CustomEvent(EVENT, { detail: {} }));
    }
  }
}
