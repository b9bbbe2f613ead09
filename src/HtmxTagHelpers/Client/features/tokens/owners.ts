// Knows whom the page and each token in it were rendered for. What the server has not told stays unknown.
import type { HeaderReader, Snapshot } from '../../exchange';
import { settings } from '../../page';
import { readCookie } from '../../support/dom';

export interface Owner {
  /** Missing for a page out of a shared cache, until the server tells who has opened it. */
  user?: string;
  schemes?: string;
  tokenUrl?: string;
  /** The stamp at the time of rendering. */
  stamp?: string;
  /** Whether an action in this tab has signed that user in, or out. */
  isOwnSignIn?: boolean;
}

const ANONYMOUS = 'anonymous';

/** The server names a token by this many of its last letters. */
const TAIL = 16;

/**
 * The server changes it at each sign-in and sign-out in any tab, with a new antiforgery cookie, and after a refusal.
 * Without AddHtmx() there is no such cookie, and only the newest page tells who is signed in.
 */
export const currentStamp = () => (settings.token ? settings.user : readCookie('htmx-user'));

/** A cookie policy can make the stamp HttpOnly. Then only the server knows it. */
const canSeeStamp = () => !settings.hasCookiePolicy || !!currentStamp();

export const isStale = ({ stamp }: Owner) => stamp !== currentStamp() || !canSeeStamp();

export const ownerNow = ({ user, schemes, tokenUrl }: Owner): Owner => ({
  user,
  schemes,
  tokenUrl,
  stamp: currentStamp(),
});

const byTail = new Map<string, Owner>();
/** What a boosted link to another user's page has left standing, such as a form beside Boost.Target. */
const leftStanding = new WeakMap<Element, Owner>();
let ofPage = ownerNow(settings);

/** An element without a token is its page's. */
export function ownerOf(token?: string, element?: Element): Owner | undefined {
  return token ? byTail.get(token.slice(-TAIL)) : (leftStanding.get(element!) ?? ofPage);
}

export const pagesOwner = () => ofPage;

export function noteToken(token: string, owner: Owner) {
  byTail.set(token.slice(-TAIL), owner);
}

/** Ann's form must not be saved with Bob's token. A visitor's may. */
export function mayGoAs({ user }: Owner, now: Owner): boolean {
  return !!user && (user === now.user || user === ANONYMOUS || !!now.isOwnSignIn);
}

/** The server writes a note on each response that holds a token, and on one for which we have asked. */
export function readNote(header: HeaderReader, stampOfRequest?: string): Owner | undefined {
  const { tail, isOwnSignIn, ...told } = Object.fromEntries(new URLSearchParams(header('HX-Token-Note') ?? ''));
  if (!told.user) return;
  const owner = { ...told, isOwnSignIn: !!isOwnSignIn };
  if (tail) noteToken(tail, owner);
  if (stampOfRequest === ofPage.stamp) ofPage.user ??= told.user;
  return owner;
}

/** A visitor's page that takes in Ann's elements is hers. One with Ann's and Bob's is no one's to send. */
export function noteContentFor(owner: Owner, bringsTokenless: () => boolean) {
  const isOther = ![ANONYMOUS, ofPage.user].includes(owner.user) && owner.schemes === ofPage.schemes;
  if (isOther && (owner.isOwnSignIn || bringsTokenless()))
    ofPage.user = mayGoAs(ofPage, owner) ? owner.user : 'several';
}

export function noteNewPage(told: Owner, arrived: Element[]) {
  for (const element of told.user === ofPage.user ? [] : document.querySelectorAll('body *')) {
    if (arrived.some(root => root.contains(element))) leftStanding.delete(element);
    else if (!leftStanding.has(element)) leftStanding.set(element, ofPage);
  }

  ofPage = ownerNow(told);
}

/** Storage outlives a sign-in, so it gets no token that we can supply again. */
export function prepareForStorage(copy: Snapshot) {
  const { user, schemes, tokenUrl } = ofPage;
  const inHeaders = RegExp(`(&quot;${settings.header}&quot;:&quot;)([\\w-]+)`, 'g');
  const isThisUsers = (token: string) => [user, ANONYMOUS].includes(ownerOf(token)?.user ?? '');
  copy.owner = { user, schemes, tokenUrl };
  copy.content = copy.content.replace(inHeaders, (all, name: string, token: string) =>
    isThisUsers(token) ? name : all,
  );
}

export function noteRestoredPage({ owner }: Snapshot) {
  ofPage = { tokenUrl: settings.tokenUrl, ...owner, stamp: 'restored' };
}
