// Knows of each antiforgery token whom it was made for, and whether it can still be trusted.
import type { Snapshot } from '../../exchange';
import { settings } from '../../page';
import { readCookie } from '../../support/dom';

export interface TokenRecord {
  /** Missing for a page out of a shared cache, until the first token tells who has opened it. */
  user?: string;
  schemes?: string;
  /** The value that the cookie htmx-user had when the token was made. */
  stamp?: string;
  trustedUntil: number;
}

const ANONYMOUS = 'anonymous';

/** The antiforgery cookie can go without notice, so no token is trusted for long. */
const TRUSTED_FOR = 5 * 60_000;

/** The server names a token by this many of its last letters. */
const TAIL = 16;

/** The server changes it at each sign-in and sign-out in any tab, with a new antiforgery cookie, and after a refusal. */
export const currentStamp = () => readCookie('htmx-user');

/** A cookie policy can make the stamp HttpOnly. Then no token is trusted. */
export const canSeeStamp = () => !settings.hasCookiePolicy || !!currentStamp();

export function newRecord({ user, schemes, stamp }: Partial<TokenRecord>): TokenRecord {
  return { user, schemes, stamp, trustedUntil: Date.now() + TRUSTED_FOR };
}

const byTail = new Map<string, TokenRecord>();

/** For the tokens that came with the document, which the server has not listed. */
let ofDocument = newRecord({ ...settings, stamp: currentStamp() });

/** For elements that have no token. A boosted navigation brings another page into the same document. */
let ofPage = ofDocument;

/** What a boosted navigation to another user's page has left standing, such as a form beside Boost.Target. */
const leftStanding = new WeakMap<Element, TokenRecord>();
const ofEarlierPages: TokenRecord[] = [];

/** htmx 2 stores the old page just after the new one has arrived. */
let ofLeavingPage: TokenRecord | undefined;

export function recordOf(token?: string, element?: Element): TokenRecord {
  return token ? (byTail.get(token.slice(-TAIL)) ?? ofDocument) : (leftStanding.get(element!) ?? ofPage);
}

export function addRecord(token: string, record: TokenRecord) {
  byTail.set(token.slice(-TAIL), record);
}

export function noteNewPage(owner: Partial<TokenRecord>) {
  if (owner.user !== ofPage.user) {
    ofEarlierPages.push(ofPage);
    for (const element of document.querySelectorAll('body *')) leftStanding.set(element, recordOf('', element));
  }

  ofLeavingPage = ofPage;
  queueMicrotask(() => (ofLeavingPage = undefined));
  ofPage = newRecord(owner);
}

export function noteOwnerIn(copy: Snapshot) {
  const { user, schemes } = ofLeavingPage ?? ofPage;
  copy.owner = { user, schemes };
}

export function noteRestoredPage({ owner }: Snapshot) {
  if (owner) ofPage = ofDocument = { ...owner, trustedUntil: 0 };
}

/** After this tab's own sign-in or sign-out, all that it shows is the new user's. */
export function handOverTo(user?: string) {
  for (const record of [ofDocument, ofPage, ...ofEarlierPages, ...byTail.values()]) record.user = user;
}

export function isTrusted({ stamp, trustedUntil }: TokenRecord): boolean {
  return stamp === currentStamp() && Date.now() < trustedUntil && canSeeStamp();
}

/** Ann's form must not be saved with Bob's token. A visitor's may, after a sign-in in another tab. */
export function mayReplace(old: TokenRecord, fresh: TokenRecord): boolean {
  return old.user === fresh.user || old.user === ANONYMOUS;
}
