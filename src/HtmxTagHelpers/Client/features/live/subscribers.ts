// Keeps the hub's topics equal to those of the page's elements, however they come and go.
import type { Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import { hasMatch } from '../../support/dom';
import { Hub } from './hub';
import { hasAskedSince, isForPublish, markStale, refreshStaleElements } from './refreshes';

const ATTRIBUTE = 'data-htmx-topics';

/** The hub would close the connection for a message that is too long. */
const LONGEST_TICKET = 2000;

const hub = new Hub(noteChange);
const departures = new WeakMap<Exchange, number>();
const arrivals = new WeakMap<Element, number>();
/** A boosted link may lead to another path base, and leave subscribers of the first standing. */
const hubUrls = new Set<string | undefined>();
const lastChanges = new Map<string, number>();
let subscribers = new Map<Element, string[]>();

/** When the request left whose answer came last. What it has brought may lack any change since. */
let contentAsOf = 0;
const putOff = new Set<Exchange>();

/** Other pages are spared the observer. */
export function followSubscriptions() {
  let hasStarted = false;
  hooks.onContent.add(root => {
    if (hasStarted || !hasMatch(root, '[data-htmx-hub]')) return;
    hasStarted = true;
    start();
  });
}

function start() {
  refreshStaleElements();
  hooks.onSend.add(exchange => departures.set(exchange, performance.now()));
  // A stream brings content from its headers on, and any other answer once it is whole.
  for (const hook of [hooks.onHeaders, hooks.onBody]) hook.add(noteAnswer);
  // With a delay, later answers come before this one's content does.
  hooks.beforeChange.add(({ exchange, isDelayed }, afterwards) => {
    if (!exchange || !isDelayed) return;
    putOff.add(exchange);
    afterwards(() => setTimeout(() => putOff.delete(exchange)));
  });
  hooks.onEnd.add(distrustLateAnswer);

  new MutationObserver(scan).observe(document, { childList: true, subtree: true, attributeFilter: [ATTRIBUTE] });
  addEventListener('popstate', distrustRestoredPage);
  addEventListener('online', () => hub.retry());
  document.addEventListener('visibilitychange', () => hub.followVisibility());
  scan();
}

function noteAnswer(exchange: Exchange) {
  contentAsOf = departures.get(exchange) ?? 0;
}

/** A slow POST may bring older data than a refresh that has overtaken it. */
function distrustLateAnswer(exchange: Exchange) {
  const left = departures.get(exchange)!;
  if (!exchange.body.text || isForPublish(exchange)) return;

  for (const [element, topics] of subscribers) {
    const hasChanged = topics.some(topic => (lastChanges.get(topic) ?? 0) > left);
    if (hasChanged && hasAskedSince(element, left)) markStale(element);
  }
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
  hubUrls.add(settings.hubUrl);
  const earlier = subscribers;
  const tickets = new Map<string, string>();
  subscribers = new Map();

  for (const element of document.querySelectorAll<HTMLElement>(`[${ATTRIBUTE}]`)) {
    const own = ticketsOf(element);
    const topics = own.map(([topic]) => topic);
    subscribers.set(element, topics);
    if (!earlier.has(element)) arrivals.set(element, performance.now());
    for (const [topic, ticket] of own) tickets.set(ticket, topic);
    if (topics.some(topic => !earlier.get(element)?.includes(topic) && hasChangedOnTheWay(topic))) markStale(element);
  }

  hub.follow(tickets, settings.hubUrl);
}

/** None for an element that the server has not written, such as one in a user's HTML. */
function ticketsOf({ dataset }: HTMLElement): [topic: string, ticket: string][] {
  try {
    const entries = hubUrls.has(dataset.htmxHub) ? Object.entries(JSON.parse(dataset.htmxTopics!) as object) : [];
    return entries.filter(([, ticket]) => typeof ticket === 'string' && ticket.length <= LONGEST_TICKET);
  } catch {
    return [];
  }
}

function hasChangedOnTheWay(topic: string): boolean {
  const oldest = Math.min(contentAsOf, ...[...putOff].map(exchange => departures.get(exchange) ?? 0));
  return (lastChanges.get(topic) ?? 0) > oldest;
}
