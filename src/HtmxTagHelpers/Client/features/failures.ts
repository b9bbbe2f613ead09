// Decides where a failed request is shown, so that it is seen and destroys nothing.
import type { Ending, Exchange, FailurePlan } from '../exchange';
import { hooks, settings } from '../page';
import { clearNoticesInTime, noteShownIn, showNotice, visibleErrorTarget } from './notices';

/** Firefox and WebKit fail all running requests as soon as the user follows an ordinary link. */
const cutByNavigation = new WeakSet<Exchange>();
const watchers = new WeakMap<Exchange, () => void>();

export function showFailures() {
  clearNoticesInTime();
  hooks.onSend.add(watchForNavigation);
  hooks.onBody.add(exchange => exchange.status >= 400 && showsAny(exchange) && (exchange.keepsText = true));
  hooks.onError.add(place);
  hooks.onEnd.add(showWhatHadNoPlace);
}

/** The first rule that fits decides. Where none does, htmx goes its own way: 2 shows nothing, and 4 swaps it in. */
function place(exchange: Exchange, plan: FailurePlan) {
  if (exchange.header('HX-Other-User')) {
    showNotice(settings.text.otherUser, exchange);
    return plan.divert();
  }

  if (exchange.isOutdated) {
    showMessageOf(exchange);
    return plan.divert();
  }

  const bringsOnlyUpdates = exchange.header('HX-Reswap') === 'none';
  if (bringsOnlyUpdates) return plan.proceed();

  if (plan.ownTarget) return showInOwnTarget(exchange, plan);

  const ownTargetIsMissing = plan.ownTarget === null;
  if (ownTargetIsMissing) return showElsewhere(exchange, plan);

  if (isRejectedForm(exchange, plan)) {
    const wouldBeHidden = swapsNothingIn(plan) || lacksSelectedPart(exchange, plan);
    return wouldBeHidden ? showElsewhere(exchange, plan) : plan.proceed();
  }

  if (showsAll(exchange) || wouldEraseTarget(exchange, plan)) showElsewhere(exchange, plan);
}

const showsAll = ({ toasts, status, shownStatus }: Exchange) =>
  settings.errorTarget || (toasts && status !== shownStatus);
const showsAny = ({ toasts, status, shownStatus }: Exchange) =>
  settings.errorTarget || toasts || status === shownStatus;
const isOurFragment = ({ header }: Exchange) => !!header('HX-Error');
const swapsNothingIn = ({ swap }: FailurePlan) => /^(none|delete)/.test(swap);

function lacksSelectedPart(exchange: Exchange, { select }: FailurePlan): boolean {
  return !!select && !exchange.body.parse().querySelector(select);
}

/** A 422 with the handler's own text or HTML belongs in the element's usual target, and so does any view of a dialog. */
function isRejectedForm(exchange: Exchange, plan: FailurePlan): boolean {
  const hasOwnText = !!exchange.body.text && exchange.body.hasTextType;
  const isForm = exchange.status === 422 || !!exchange.header('HX-Dialog-View');
  return isForm && hasOwnText && !isOurFragment(exchange) && !plan.isSwapForbidden;
}

/** As htmx 4 does with an empty 500, or with any error for hx-swap="delete". */
function wouldEraseTarget(exchange: Exchange, plan: FailurePlan): boolean {
  if (!plan.swapsUnasked || exchange.status === exchange.shownStatus) return false;
  if (swapsNothingIn(plan)) return plan.swap.startsWith('delete');
  return !exchange.body.text || lacksSelectedPart(exchange, plan);
}

/** The element's hx-swap and hx-select were written for its successes, and must not hide the error. */
function showInOwnTarget(exchange: Exchange, plan: FailurePlan) {
  plan.proceed({
    swap: isOurFragment(exchange) || swapsNothingIn(plan) ? 'innerHTML' : undefined,
    ignoresSelect: isOurFragment(exchange) || lacksSelectedPart(exchange, plan),
  });
}

/** In the error target, or else as a toast. */
function showElsewhere(exchange: Exchange, plan: FailurePlan) {
  // A whole document is a proxy's error page, or one that the app did not mean for this place.
  const target = exchange.body.text && !exchange.body.isDocument ? visibleErrorTarget() : undefined;
  if (target) noteShownIn(target, exchange);
  else showMessageOf(exchange);
  plan.divert(target);
}

function showMessageOf(exchange: Exchange) {
  const { message, hasSideParts } = exchange.body;
  const speaksForItself = hasSideParts || exchange.header('HX-Trigger');
  if (message || !speaksForItself) showNotice(message || `${settings.text.failure} (${exchange.status})`, exchange);
}

function watchForNavigation(exchange: Exchange) {
  // Only while a request runs, because such a listener can keep a page out of the back-forward cache.
  const watcher = () => cutByNavigation.add(exchange);
  watchers.set(exchange, watcher);
  addEventListener('beforeunload', watcher);
}

function showWhatHadNoPlace(exchange: Exchange, { isLost, isTargetGone }: Ending) {
  removeEventListener('beforeunload', watchers.get(exchange)!);
  if (!showsAll(exchange) || cutByNavigation.has(exchange)) return;

  if (isLost) showNotice(settings.text.networkError, exchange);
  else if (isTargetGone && exchange.status >= 400 && !exchange.header('HX-Redirect')) showMessageOf(exchange);
}
