// The header HX-Script tells the server that our script has sent a request, and from which tab.
import type { Exchange } from '../../exchange';
import { needsTokenIn } from './elements';
import { currentStamp, isStale, noteContentFor, pagesOwner, readNote } from './owners';

/** By this the server can say later that a sign-in was this tab's own, and keep its toasts apart. */
export const tab = [...crypto.getRandomValues(new Uint8Array(16))]
  .map(byte => (byte + 256).toString(16).slice(1))
  .join('');

export function scriptHeader(parts: Record<string, string | undefined>): string {
  const stated = Object.entries({ tab, ...parts }).filter(([, value]) => value);
  return ['true', ...stated.map(pair => pair.join('='))].join(';');
}

let ofLastAnswer = pagesOwner();

/**
 * For a request whose answer may be shown. Unless that is known to be for the page's user, it asks whom it is for.
 * @param user is the element's, for the advice that goes with a refusal
 */
export function introduceRequest(user?: string) {
  const stamp = currentStamp();
  const isKnown = !isStale(ofLastAnswer) && ofLastAnswer.user === pagesOwner().user;
  return {
    header: scriptHeader({ user, asks: isKnown ? undefined : 'user' }),
    readAnswer({ header, status, body }: Pick<Exchange, 'header' | 'status' | 'body'>) {
      const owner = readNote(header, stamp);
      if (owner && status < 400) noteContentFor((ofLastAnswer = owner), () => needsTokenIn(body.parse().body));
    },
  };
}
