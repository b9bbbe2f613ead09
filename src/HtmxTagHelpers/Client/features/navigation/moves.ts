// The user's last move wins: a link, a form, Back or Forward. It ends what the last page had under way.
import type { Exchange } from '../../exchange';
import { hooks, now } from '../../page';
import { having } from '../../support/attributes';
import { listenFirst } from '../../support/listeners';
import { applies } from '../../support/scope';
import type { Swap } from '../../swap';
import { removeToasts } from '../toasts';
import { reloadRestored } from './history';
import { isRestore, isVisit } from './visits';

/** The moment of the last move, and the time of its event. */
let movedAt = 0;
let timeOfMove = 0;
/** As movedAt, but not for a step between two anchors. */
let departedAt = 0;
/** When the page that is shown came. */
let pageSince = 0;
/** The request that has given the page its address since then. */
let addressedBy: Exchange | undefined;
let keepsAddress = false;
/** From Back until its page has come, the one that is shown is already gone. */
let isTraversing = false;
let watchForUnload: AbortController | undefined;

const isMove = (exchange: Exchange) => isVisit(exchange) || isRestore(exchange) || isLinkWithTarget(exchange);

/** As under <body hx-boost hx-target="#main">. */
const isLinkWithTarget = ({ element, headers, attribute }: Exchange) =>
  !!headers['HX-Boosted'] &&
  element.matches('a') &&
  attribute('push-url') !== 'false' &&
  applies('navigation', element);

export const isSuperseded = (exchange: Exchange) => isMove(exchange) && exchange.leftAt < movedAt;

export function followMoves() {
  listenFirst('popstate', (_, { timeStamp }) => ([movedAt, timeOfMove] = [now(), timeStamp]));
  hooks.onTraversal.add(beginTraversal);
  hooks.onTrigger.add(wasLeftBehind);
  hooks.onSend.add(exchange => isMove(exchange) && !isSuperseded(exchange) && begin(exchange));
  hooks.beforeHeadMerge.add(isLate);
  hooks.onBody.add(exchange => isLate(exchange) && end(exchange));
  hooks.beforeSwap.add(swap => swap.isMain && swap.exchange && dropWhatIsLate(swap, swap.exchange));
  hooks.beforeAddress.add(change => keepsAddress && Object.assign(change, { type: 'replace', path: location.href }));
  for (const hook of [hooks.afterAddress, hooks.onEnd]) hook.add(() => (keepsAddress = false));
  hooks.beforeChange.add(noteArrival);
  hooks.onEnd.add(exchange => {
    if (!isMove(exchange) || isSuperseded(exchange)) return;
    watchForUnload?.abort();
    // A link has overtaken Back, and has brought no page. The address is still Back's.
    if (isTraversing && !isRestore(exchange) && !exchange.isIgnored)
      setTimeout(() => isTraversing && isLast(exchange) && reloadRestored(), 1000);
  });
}

const isLate = (exchange: Exchange) => isSuperseded(exchange) || isOfEarlierPage(exchange);

const isLast = (exchange: Exchange) => exchange.leftAt === movedAt;

function beginTraversal(): undefined {
  [isTraversing, departedAt] = [true, now()];
  removeToasts();
}

function begin({ leftAt, event }: Exchange) {
  movedAt = departedAt = leftAt;
  timeOfMove = event?.timeStamp ?? timeOfMove;
  if (event?.isTrusted) removeToasts();

  // An ordinary link is a move too. Such a listener can keep a page out of the back/forward cache, so it does not stay.
  watchForUnload?.abort();
  addEventListener('beforeunload', () => (movedAt = now()), (watchForUnload = new AbortController()));
}

/** A search whose delay ends after Back, or a boosted link that htmx 2 has queued. What the user saves is still sent. */
function wasLeftBehind(element: Element, event?: Event): boolean {
  const isLink = element.matches('a[href]') && !element.matches(having('post', 'put', 'patch', 'delete'));
  const isSearch = isTraversing && element.matches(having('get'));
  return !!event && event.timeStamp < timeOfMove && (isLink || isSearch) && applies('navigation', element);
}

/** What stands beside Boost.Target is a part of the next page too. */
function isOfEarlierPage(exchange: Exchange): boolean {
  const { element, target, leftAt } = exchange;
  if (isMove(exchange) || !applies('navigation', element)) return false;
  if (changesAddress(exchange) || leadsElsewhere(exchange))
    return isTraversing || leftAt < Math.max(departedAt, pageSince);
  return leftAt < pageSince && (!element.isConnected || !target?.isConnected);
}

const leadsElsewhere = ({ header }: Exchange) => ['HX-Redirect', 'HX-Location', 'HX-Refresh'].some(header);

/** A POST has been carried out, so its updates are swapped in and its error is shown. */
function end(exchange: Exchange) {
  exchange.isOutdated = true;
  exchange.isIgnored ||= leadsElsewhere(exchange) || exchange.method === 'GET';
  // For a target that has left the page, htmx 2 would take the address and tell us nothing.
  if (!exchange.target?.isConnected) exchange.target = document.body;
}

/** Within one page, an earlier request's answer for a place of its own is swapped in, but leaves the address alone. */
function dropWhatIsLate(swap: Swap, exchange: Exchange) {
  if (!applies('navigation', exchange.element)) return;
  const later = addressedBy && !isMove(exchange) && changesAddress(exchange) && exchange.leftAt < addressedBy.leftAt;
  const place = addressedBy?.target;
  const isSamePlace = !place?.isConnected || place.contains(swap.target) || swap.target.contains(place);
  if (exchange.isOutdated || (later && (isSamePlace || exchange.body.isDocument))) swap.isDropped = true;
  else keepsAddress = !!later;
}

function changesAddress({ header, attribute, headers }: Exchange): boolean {
  const told = header('HX-Push-Url') ?? header('HX-Replace-Url') ?? attribute('push-url') ?? attribute('replace-url');
  return (told ?? headers['HX-Boosted'] ?? 'false') !== 'false';
}

function noteArrival({ exchange, isMain }: Swap) {
  if (!exchange || !isMain) return;
  if (isMove(exchange)) [pageSince, isTraversing, addressedBy] = [now(), false, undefined];
  else if (changesAddress(exchange) && !keepsAddress) addressedBy = exchange;
}
