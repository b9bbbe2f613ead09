// Turns any number of signals into few requests. An element stays stale until a request of its own has left.
import type { Exchange } from '../../exchange';
import { adapter, hooks } from '../../page';
import { PUBLISH } from '../../rules/causes';
import { having } from '../../support/attributes';
import { isSameOrigin } from '../../support/dom';
import { refresh as refreshTogether } from '../refresh/refreshing';
import { LIVE_HEADERS, LONGEST_WAIT, mayPass } from './asking';

/** An element with no request of its own. An HTML helper cannot see a verb that is written beside it. */
export const IN_PLACE = `[data-htmx-refresh]:not(${having('get', 'post', 'put', 'patch', 'delete', 'action')})`;

const PAUSE_BETWEEN_ROUNDS = 500;
const LONGEST_RETRY = 30_000;

/** Each page waits a random part of this, so that they do not all ask at once. */
const SPREAD = 250;

const stale = new Set<Element>();
/** With the timer that gives up on an answer to a publish. */
const running = new Map<Exchange, number | undefined>();
const failures = new WeakMap<Element, number>();
const lastAsked = new WeakMap<Element, number>();
let isRefreshingInPlace = false;
let isScheduled = false;
let nextRound = 0;

export const isForPublish = ({ event, element }: Exchange) =>
  event?.type === PUBLISH && element.matches('[data-htmx-topics]');

export const hasAskedSince = (element: Element, time: number) => (lastAsked.get(element) ?? 0) > time;

export function refreshStaleElements() {
  hooks.onRequest.add(exchange => {
    if (isForPublish(exchange) && isSameOrigin(exchange.url)) Object.assign(exchange.headers, LIVE_HEADERS);
  });
  hooks.onSend.add(exchange => {
    const { element } = exchange;
    running.set(
      exchange,
      isForPublish(exchange) ? window.setTimeout(adapter().abort, LONGEST_WAIT, element) : undefined,
    );
    if (isForPublish(exchange)) stale.delete(element);
  });
  hooks.onHeaders.add(exchange => clearTimeout(running.get(exchange)));
  hooks.onEnd.add((exchange, { isLost }) => {
    clearTimeout(running.get(exchange));
    running.delete(exchange);
    if (isForPublish(exchange)) noteOutcome(exchange.element, isLost || mayPass(exchange.status));
    schedule();
  });

  hooks.onCatchUp.add(element => element.matches('[data-htmx-topics]') && (markStale(element), true));

  // htmx does not listen to an element until it has settled.
  hooks.onContent.add(schedule);
  document.addEventListener('visibilitychange', schedule);
}

export function markStale(element: Element) {
  stale.add(element);
  schedule();
}

function noteOutcome(element: Element, isWorthRepeating: boolean) {
  const count = isWorthRepeating ? (failures.get(element) ?? 0) + 1 : 0;
  failures.set(element, count);
  if (count) setTimeout(markStale, Math.min(PAUSE_BETWEEN_ROUNDS * 2 ** (count - 1), LONGEST_RETRY), element);
}

function schedule() {
  if (isScheduled || !stale.size) return;
  isScheduled = true;
  setTimeout(refresh, Math.max(nextRound - performance.now(), 0) + Math.random() * SPREAD);
}

function refresh() {
  isScheduled = false;
  for (const element of stale) if (!element.isConnected) stale.delete(element);
  if (document.hidden) return;

  const busy = new Set([...running.keys()].map(exchange => exchange.element));
  const due = [...stale].filter(element => (element.matches(IN_PLACE) ? !isRefreshingInPlace : !busy.has(element)));
  for (const element of due) {
    nextRound = performance.now() + PAUSE_BETWEEN_ROUNDS;
    lastAsked.set(element, performance.now());
    if (!element.matches(IN_PLACE)) element.dispatchEvent(new CustomEvent(PUBLISH, { detail: {} }));
  }

  const ofThisPage = due.filter(element => element.matches(IN_PLACE));
  if (ofThisPage.length) refreshInPlace(ofThisPage).catch(reportError);
}

/** One request serves them all. */
async function refreshInPlace(elements: Element[]) {
  isRefreshingInPlace = true;
  for (const element of elements) stale.delete(element);
  try {
    const isWorthRepeating = await refreshTogether(elements);
    for (const element of elements) noteOutcome(element, isWorthRepeating);
  } finally {
    isRefreshingInPlace = false;
    schedule();
  }
}
