// Fetches tokens: ahead where it can, and else for a request that waits.
import type { Exchange } from '../../exchange';
import { hooks, settings } from '../../page';
import type { Settings } from '../../settings';
import { needsTokenIn } from './elements';
import { currentStamp, isStale, noteToken, ownerNow, pagesOwner, readNote, type Owner } from './owners';
import { scriptHeader } from './script_header';

export interface Token {
  value: string;
  owner: Owner;
  /** The stamp when it was asked for. A click may join a fetch that left before a sign-in. */
  stampOfRequest?: string;
}

type Coming = Promise<Token | undefined>;

/** After this, a request that waits leaves as it is. */
const LONGEST_FETCH = 10_000;
const LONGEST_WAIT_FOR_PARTS = 1000;

/** A token is good for one path base, and one set of authentication schemes. */
const keyOf = ({ tokenUrl, schemes }: Owner) => `${tokenUrl} ${schemes}`;
const newest = new Map<string, Token>();
const fetching = new Map<string, Coming>();
const awaited = new Map<string, Coming>();

/** Each GET may bring a form, and so give a new visitor an antiforgery cookie that replaces ours. */
const unansweredGets = new Set<Exchange>();

export function startSupply() {
  hooks.onSend.add(exchange => exchange.method === 'GET' && unansweredGets.add(exchange));
  for (const hook of [hooks.onHeaders, hooks.onEnd]) hook.add((exchange: Exchange) => unansweredGets.delete(exchange));
  takeEmbeddedToken(settings, false);

  let needsToken = !pagesOwner().user;
  hooks.onEnd.add(() => needsToken && fetchAhead());
  hooks.onContent.add(root => (needsToken ||= needsTokenIn(root)) && fetchAhead());
}

/** Without AddHtmx() nothing serves tokens, and each page holds one in our script's tag. */
export function takeEmbeddedToken({ token, user }: Settings, isAfterAction: boolean) {
  if (!token || settings.tokenUrl) return;
  const isOwnSignIn = user === settings.user ? newest.get(keyOf({}))?.owner.isOwnSignIn : isAfterAction;
  Object.assign(settings, { token, user });
  const owner = { ...ownerNow({ user }), isOwnSignIn };
  noteToken(token, owner);
  newest.set(keyOf(owner), { value: token, owner });
}

export function tokenAtHand(old: Owner): Token | undefined {
  const token = newest.get(keyOf(old));
  // A page out of a shared cache learns from a new token who has opened it.
  return token && old.user && !isStale(token.owner) ? token : undefined;
}

/** Gives nothing if the server does not answer with one. All who wait get it in the order in which they have asked. */
export const freshToken = (old: Owner) => share(awaited, old, fetchUntilCurrent);

export const isAwaited = (old: Owner) => awaited.has(keyOf(old));

async function fetchUntilCurrent(old: Owner): Coming {
  const token = await fetchOnce(old);
  if (!token || currentStamp() === token.stampOfRequest) return token;

  // A new visitor: the cookie that arrives last is the one that counts.
  const patience = AbortSignal.timeout(LONGEST_WAIT_FOR_PARTS);
  while (unansweredGets.size && !patience.aborted) await new Promise(resolve => setTimeout(resolve, 20));
  return tokenAtHand(old) ?? fetchOnce(old);
}

/** A failure is not repeated until the stamp changes, or a request needs the token. */
let lastTry: string | undefined;

function fetchAhead() {
  const owner = pagesOwner();
  const thisTry = `${keyOf(owner)} ${owner.user} ${currentStamp()}`;
  if (!owner.tokenUrl || thisTry === lastTry || tokenAtHand(owner) || unansweredGets.size) return;
  lastTry = thisTry;
  void fetchOnce(owner);
}

const fetchOnce = (old: Owner) => share(fetching, old, fetchToken);

function share(running: Map<string, Coming>, old: Owner, start: (old: Owner) => Coming): Coming {
  const coming = running.get(keyOf(old)) ?? start(old).finally(() => running.delete(keyOf(old)));
  running.set(keyOf(old), coming);
  return coming;
}

async function fetchToken(old: Owner): Coming {
  try {
    const [headers, stamp] = [{ 'HX-Script': scriptHeader({ schemes: old.schemes }) }, currentStamp()];
    const response = await fetch(old.tokenUrl!, { headers, signal: AbortSignal.timeout(LONGEST_FETCH) });
    const value: unknown = await response.json();
    // A rate limiter or a proxy may have answered, also in JSON.
    const owner = response.ok && readNote(name => response.headers.get(name), stamp);
    if (!owner || typeof value !== 'string') return;
    newest.set(keyOf(old), { value, owner });
    return { value, owner, stampOfRequest: stamp };
  } catch {
    // The next request that needs a token asks again.
  }
}
