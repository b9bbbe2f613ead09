// The header HX-Script tells the server that our script has sent a request, and from which tab.
import { currentStamp, isStale, noteContentFor, readNote, type Owner } from './owners';
import type { HeaderReader } from '../../exchange';

/** By this the server can say later that a sign-in was this tab's own, and keep its toasts apart. */
export const tab = [...crypto.getRandomValues(new Uint8Array(16))]
  .map(byte => (byte + 256).toString(16).slice(1))
  .join('');

export function scriptHeader(parts: Record<string, string | undefined>): string {
  const stated = Object.entries({ tab, ...parts }).filter(([, value]) => value);
  return ['true', ...stated.map(pair => pair.join('='))].join(';');
}

let ofLastContent: Owner = { stamp: currentStamp() };

/**
 * For a request whose answer may be shown. After a sign-in it asks whom that is for.
 * @param user is the element's, for the advice that goes with a refusal
 */
export function introduceRequest(user?: string) {
  const stamp = currentStamp();
  return {
    header: scriptHeader({ user, asks: isStale(ofLastContent) ? 'user' : undefined }),
    readAnswer(header: HeaderReader, status: number) {
      const owner = readNote(header, stamp);
      if (owner && status < 400) noteContentFor((ofLastContent = owner));
    },
  };
}
