// Without AddHtmx() nothing serves tokens. Each page holds one in our script's tag, and only pages tell of a sign-in.
import type { Exchange } from '../../exchange';
import { settings } from '../../page';
import type { Settings } from '../../settings';
import { handOverTo, mayReplace, newRecord, recordOf, addRecord } from './records';

const superseded = new Set<string | undefined>([undefined]);

/** The token for a request whose markup has the given one. */
export function embeddedTokenFor(own?: string): string | undefined {
  const takesNewest = superseded.has(own) && mayReplace(recordOf(own), recordOf(settings.token));
  return takesNewest ? settings.token : own;
}

export function takeEmbeddedToken(newPage: Settings, { method, status }: Exchange) {
  if (!newPage.token || settings.tokenUrl) return;

  const mayHaveSignedIn = method !== 'GET' && status < 400;
  if (mayHaveSignedIn) handOverTo(newPage.user);
  superseded.add(settings.token);
  addRecord((settings.token = newPage.token), newRecord(newPage));
}
