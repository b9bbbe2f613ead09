// Decides where a failed request is shown, so that it is seen and destroys nothing.
import type { Ending, Exchange, FailurePlan } from '../exchange';
import { hooks, settings } from '../page';
import { hasSideParts, isDocument, parse } from '../support/html';
import { clearNoticesInTime, noteShownIn, showNotice, visibleErrorTarget } from './notices';

const LONGEST_MESSAGE = 400;

/** Firefox and WebKit fail all running requests as soon as the user follows an ordinary link. */
const cutByNavigation = new WeakSet<Exchange>();
const watchers = new WeakMap<Exchange, () => void>();

export function showFailures() {
  clearNoticesInTime();
  hooks.send.add(watchForNavigation);
  hooks.fail.add(place);
  hooks.finish.add(showWhatHadNoPlace);
}

function place(exchange: Exchange, plan: FailurePlan) {
  const { header, text } = exchange;
  const isOurFragment = !!header('HX-Error');
  const showsNothing = /^(none|delete)/.test(plan.swap);
  const lacksSelectedPart = !!plan.select && !parse(text).querySelector(plan.select);

  const isInvalidForm = exchange.status === 422 && !isOurFragment && !!header('Content-Type')?.startsWith('text/');
  const belongsInPlace = isInvalidForm && !plan.isSwapForbidden && !!text;
  const missesOwnTarget = plan.ownTarget === null;
  const isSwappedIn = plan.swapsUnasked && exchange.status !== exchange.shownStatus;
  const wouldErase = isSwappedIn && (showsNothing ? plan.swap.startsWith('delete') : !text || lacksSelectedPart);

  if (header('HX-Reswap') === 'none') {
    plan.proceed();
  } else if (plan.ownTarget) {
    plan.proceed({
      swap: isOurFragment || showsNothing ? 'innerHTML' : undefined,
      ignoresSelect: isOurFragment || lacksSelectedPart,
    });
  } else if (belongsInPlace && !missesOwnTarget && !showsNothing && !lacksSelectedPart) {
    plan.proceed();
  } else if (settings.errorTarget || belongsInPlace || missesOwnTarget || wouldErase) {
    showElsewhere(exchange, plan);
  }
}

function showElsewhere(exchange: Exchange, plan: FailurePlan) {
  // A whole document is a proxy's error page, or one that the app did not mean for this place.
  const target = exchange.text && !isDocument(exchange.text) ? visibleErrorTarget() : undefined;
  if (target) noteShownIn(target, exchange);
  else showMessageOf(exchange);
  plan.divert(target);
}

function showMessageOf(exchange: Exchange) {
  const { text, status } = exchange;
  const response = parse(text);
  for (const aside of response.querySelectorAll('hx-partial,[hx-swap-oob],script,style')) aside.remove();

  const content = response.querySelector('.htmx-error') ?? response.body;
  const message = (isDocument(text) ? response.title : content.textContent).trim().slice(0, LONGEST_MESSAGE);
  const speaksForItself = hasSideParts(text) || exchange.header('HX-Trigger');
  if (message || !speaksForItself) showNotice(message || `${settings.text.failure} (${status})`, exchange);
}

function watchForNavigation(exchange: Exchange) {
  // Only while a request runs, because such a listener can keep a page out of the back-forward cache.
  const watcher = () => cutByNavigation.add(exchange);
  watchers.set(exchange, watcher);
  addEventListener('beforeunload', watcher);
}

function showWhatHadNoPlace(exchange: Exchange, { isLost, isTargetGone }: Ending) {
  removeEventListener('beforeunload', watchers.get(exchange)!);
  if (!settings.errorTarget || cutByNavigation.has(exchange)) return;

  if (isLost) showNotice(settings.text.networkError, exchange);
  else if (isTargetGone && exchange.status >= 400 && !exchange.header('HX-Redirect')) showMessageOf(exchange);
}
