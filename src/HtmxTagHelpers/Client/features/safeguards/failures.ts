// What fails is seen, once, even without an error target.
import type { Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import { causeOf } from './causes';
import { hasDraft } from './drafts';
import { applies } from './scope';

/** The page's own elements whose last request has failed. While there is one, a poll says nothing more. */
const failing = new Set<Element>();
let hasToldOfSignIn = false;

export function showAllFailures() {
  hooks.prepare.add(exchange => {
    if (applies('failures', exchange.element)) exchange.toasts = 'loud';
  });
  hooks.send.add(noteWhetherTold);
  hooks.answer.add(noteWhetherTold);
  hooks.finish.add((exchange, { isLost }) => {
    if (!causeOf(exchange).isPages) return;

    if (isLost || exchange.status >= 400) failing.add(exchange.element);
    else if (exchange.status && failing.delete(exchange.element)) hasToldOfSignIn = false;
  });
}

function noteWhetherTold(exchange: Exchange) {
  for (const element of failing) if (!element.isConnected) failing.delete(element);
  if (exchange.toasts && causeOf(exchange).isPages && failing.size) exchange.toasts = 'quiet';
}

/** For the adapters: whether to keep htmx from following this response's redirect. It then tells the user. */
export function staysForDraft(exchange: Exchange): boolean {
  const { status, header, element } = exchange;
  const isSignInEnded = (status === 401 || status === 403) && !!header('HX-Redirect');
  if (!isSignInEnded || !causeOf(exchange).isPages || !applies('failures', element) || !hasDraft()) return false;

  const commands = hasToldOfSignIn ? [] : [['toast', settings.safeguards!.signInEnded, 'warning']];
  dispatchEvent(new CustomEvent('htmx-commands', { detail: { commands } }));
  hasToldOfSignIn = true;
  return true;
}
