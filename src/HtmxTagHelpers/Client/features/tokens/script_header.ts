// The header HX-Script tells the server that our script has sent a request, and from which tab.
import type { TokenRecord } from './records';

/** By this the server can say later that a sign-in was this tab's own, and keep its toasts apart. */
export const tab = [...crypto.getRandomValues(new Uint8Array(16))]
  .map(byte => (byte + 256).toString(16).slice(1))
  .join('');

export function scriptHeader(parts: Pick<TokenRecord, 'user' | 'schemes'>): string {
  const stated = Object.entries({ tab, ...parts }).filter(([, value]) => value);
  return ['true', ...stated.map(pair => pair.join('='))].join(';');
}
