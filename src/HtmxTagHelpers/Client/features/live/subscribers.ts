// Keeps the hub's topics equal to those of the page's elements, however they come and go.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { Hub } from './hub';
import { markStale, refreshStaleElements } from './refreshes';

const ATTRIBUTE = 'data-htmx-topics';

const hub = new Hub(noteChange);
const departures = new WeakMap<Exchange, number>();
const arrivals = new WeakMap<Element, number>();
const lastChanges = new Map<string, number>();
let subscribers = new Map<Element, string[]>();

/** When the request left whose answer came last. What it has brought may lack any change since. */
let contentAsOf = 0;

export function followSubscriptions() {
  refreshStaleElements();
  hooks.send.add(exchange => departures.set(exchange, performance.now()));
  // A stream brings content from its headers on, and any other answer once it is whole.
  for (const hook of [hooks.answer, hooks.receive]) hook.add(noteAnswer);

  new MutationObserver(scan).observe(document, { childList: true, subtree: true, attributeFilter: [ATTRIBUTE] });
  addEventListener('popstate', distrustRestoredPage);
  addEventListener('online', () => hub.retry());
  document.addEventListener('visibilitychange', () => document.hidden || hub.retry());
  scan();
}

function noteAnswer(exchange: Exchange) {
  contentAsOf = departures.get(exchange) ?? 0;
}

/** Back may have shown a stored copy of any age, whose topics the tab has never left. */
function distrustRestoredPage({ timeStamp }: Event) {
  setTimeout(() => {
    for (const [element, topics] of subscribers) {
      const isRestored = arrivals.get(element)! >= timeStamp;
      if (isRestored && topics.some(topic => hub.hasJoined(topic))) markStale(element);
    }
  });
}

function noteChange(topic: string) {
  lastChanges.set(topic, performance.now());
  for (const [element, topics] of subscribers) if (topics.includes(topic)) markStale(element);
}

function scan() {
  const elements = [...document.querySelectorAll<HTMLElement>(`[${ATTRIBUTE}]`)];
  const earlier = subscribers;
  const tickets = new Map<string, string>();
  subscribers = new Map();

  for (const element of elements) {
    const own = JSON.parse(element.getAttribute(ATTRIBUTE)!) as Record<string, string>;
    const topics = Object.keys(own);
    subscribers.set(element, topics);
    if (!earlier.has(element)) arrivals.set(element, performance.now());
    for (const topic of topics) tickets.set(topic, own[topic]);
    if (topics.some(topic => !earlier.get(element)?.includes(topic) && hasChangedOnTheWay(topic))) markStale(element);
  }

  hub.follow(elements[0]?.dataset.htmxHub, tickets);
}

function hasChangedOnTheWay(topic: string): boolean {
  return (lastChanges.get(topic) ?? 0) > contentAsOf;
}
