// Fetches tokens: ahead where it can, and else for a request that waits.
import type { Exchange, HeaderReader } from '../../exchange';
import { hooks, settings } from '../../page';
import {
  addRecord,
  canSeeStamp,
  currentStamp,
  handOverTo,
  isTrusted,
  newRecord,
  recordOf,
  type TokenRecord,
} from './records';
import { scriptHeader } from './script_header';

export interface Token {
  value: string;
  record: TokenRecord;
}

/** After this, a request that waits leaves with the token that it has. */
const LONGEST_FETCH = 10_000;
const LONGEST_WAIT_FOR_PARTS = 1000;

/** Each is kept by the authentication schemes that it was asked for. */
const newest = new Map<string | undefined, Token>();
const fetching = new Map<string | undefined, Promise<Token | undefined>>();

/** Each GET may bring a form, and so give a new visitor an antiforgery cookie that replaces ours. */
const unansweredGets = new Set<Exchange>();

let isNeeded = false;
let ownSignIn: string | undefined;

export function startSupply() {
  hooks.send.add(exchange => exchange.method === 'GET' && unansweredGets.add(exchange));
  hooks.answer.add(exchange => {
    unansweredGets.delete(exchange);
    readNote(exchange.header);
  });
  hooks.finish.add(exchange => {
    unansweredGets.delete(exchange);
    fetchAheadIfNeeded();
  });
}

export function trustedToken({ schemes }: TokenRecord): Token | undefined {
  const token = newest.get(schemes);
  return token && isTrusted(token.record) ? token : undefined;
}

/** Gives nothing if the server does not answer with one. */
export async function freshToken(old: TokenRecord): Promise<Token | undefined> {
  const stampBefore = currentStamp();
  const token = await fetchOnce(old);
  if (currentStamp() === stampBefore) return token;

  // A new visitor: the cookie that arrives last is the one that counts.
  const deadline = Date.now() + LONGEST_WAIT_FOR_PARTS;
  while (unansweredGets.size && Date.now() < deadline) await new Promise(resolve => setTimeout(resolve, 20));
  return trustedToken(old) ?? fetchOnce(old);
}

/** For a page with an element that has no token: one is kept at hand from now on. */
export function keepTokenAtHand() {
  isNeeded = true;
  fetchAheadIfNeeded();
}

export function fetchAhead(old: TokenRecord) {
  const isOfUse = !newest.has(old.schemes) || (!trustedToken(old) && canSeeStamp());
  if (isOfUse && !unansweredGets.size) void fetchOnce(old);
}

function fetchAheadIfNeeded() {
  if (isNeeded) fetchAhead(recordOf());
}

function fetchOnce({ schemes }: TokenRecord): Promise<Token | undefined> {
  const running = fetching.get(schemes) ?? fetchToken(schemes).finally(() => fetching.delete(schemes));
  fetching.set(schemes, running);
  return running;
}

async function fetchToken(schemes?: string): Promise<Token | undefined> {
  try {
    const headers = { 'HX-Script': scriptHeader({ schemes }) };
    const response = await fetch(settings.tokenUrl!, { headers, signal: AbortSignal.timeout(LONGEST_FETCH) });
    const token = { value: (await response.json()) as string, record: readNote(name => response.headers.get(name))! };
    recordOf().user ??= token.record.user;
    newest.set(schemes, token);
    return token;
  } catch {
    // The next request that needs a token asks again.
    isNeeded = false;
  }
}

/** A response that holds a token says whom it is for. */
function readNote(header: HeaderReader): TokenRecord | undefined {
  const note = Object.fromEntries(new URLSearchParams(header('HX-Token-Note') ?? ''));
  if (!note.tail) return;

  if (note.isOwnSignIn && note.user !== ownSignIn) handOverTo((ownSignIn = note.user));
  const record = newRecord(note);
  addRecord(note.tail, record);
  return record;
}
