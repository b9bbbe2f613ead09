// What fails is seen, once, even without an error target. An ended sign-in does not take unsaved input away.
import type { Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import { isNavigation } from '../../rules/leaving';
import { applies } from '../../support/scope';
import { showToast } from '../toasts';
import { editedGroups } from '../unsaved/edits';

/** The elements whose last background request has failed. While there is one, a poll says nothing more. */
const failing = new Set<Element>();
let signInToast: Element | undefined;
let hasToldOfSignIn = false;

export function showAllFailures() {
  hooks.onRequest.add(exchange => applies('failures', exchange.element) && (exchange.toasts = 'loud'));
  hooks.onSend.add(noteWhetherTold);
  hooks.onHeaders.add(noteWhetherTold);
  hooks.onBody.add(exchange => wouldLoseInput(exchange) && stay(exchange));
  hooks.onEnd.add(({ cause, element, status, method }, { isLost }) => {
    if (status && status < 400 && method !== 'GET') signInToast?.remove();
    if (cause === 'user') return;
    if (isLost || status >= 400) failing.add(element);
    else if (status) failing.delete(element);
  });
}

function noteWhetherTold(exchange: Exchange) {
  for (const element of failing) if (!element.isConnected) failing.delete(element);
  if (exchange.toasts && exchange.cause !== 'user' && failing.size) exchange.toasts = 'quiet';
}

/** By a link, the user has chosen to leave. */
function wouldLoseInput(exchange: Exchange): boolean {
  const { status, header, element } = exchange;
  const isTurnedAway = (status === 401 || status === 403) && !!header('HX-Redirect');
  return isTurnedAway && !isNavigation(exchange) && applies('failures', element) && editedGroups().size > 0;
}

function stay(exchange: Exchange) {
  exchange.isIgnored = true;
  if (exchange.toasts === 'quiet' && hasToldOfSignIn) return;
  hasToldOfSignIn = true;

  const { signInEnded, signIn, forbidden, openInTab } = settings.safeguards!;
  const [message, text] = exchange.status === 401 ? [signInEnded, signIn] : [forbidden, openInTab];
  signInToast?.remove();
  signInToast = showToast(message, 'warning', { href: exchange.header('HX-Redirect')!, text });
}
