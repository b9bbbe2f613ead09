// Keeps a token at hand for requests that bring none, and knows which tokens are stale or in doubt.
import { hooks, settings } from '../page';
import { having, isBoosted, nearestAttribute } from '../support/attributes';
import { findAllIn, readCookie } from '../support/dom';

/** A sign-in expires without notice, so no token is trusted for long. */
const TRUSTED_FOR = 5 * 60_000;

/** The server changes this cookie at each sign-in and sign-out, in any tab, and with a new antiforgery cookie. */
const currentUser = () => readCookie('htmx-user');
const stamp = () => ({ user: currentUser(), until: Date.now() + TRUSTED_FOR });

/** The empty one is what history leaves of a token. */
const stale = new Set<string | undefined>(['']);
const ofPage = stamp();
let stored = { token: settings.token, ...ofPage };

let isNeeded = false;
let runningRequests = 0;
let fetching: AbortController | undefined;

export const isStale = (token?: string) => stale.has(token);
export const markStale = (token?: string) => token && stale.add(token);

export function storeToken(token: string) {
  stored = { token, ...stamp() };
}

export function tokenAtHand(): string | undefined {
  return stored.user === currentUser() || !settings.tokenUrl ? stored.token : undefined;
}

export function isTrusted(token: string): boolean {
  const { user, until } = token === stored.token ? stored : ofPage;
  const mayMissSignIns = settings.hasCookiePolicy && !user;
  return user === currentUser() && Date.now() < until && !mayMissSignIns;
}

export function startTokenStore() {
  if (!settings.tokenUrl) return;

  hooks.content.add(root => {
    isNeeded ||= findAllIn(root, `${having('post', 'put', 'patch', 'delete')},form[method=post]`).some(lacksToken);
    fetchAhead();
  });

  // Beside another request, each might give a new visitor an antiforgery cookie, and one would be lost.
  hooks.send.add(() => {
    runningRequests++;
    fetching?.abort();
    fetching = undefined;
  });
  hooks.finish.add(() => {
    runningRequests--;
    fetchAhead();
  });
}

function lacksToken(element: Element): boolean {
  const isOrdinaryForm =
    element.matches(`form:not(${having('post', 'put', 'patch', 'delete')})`) && !isBoosted(element);
  const inAttribute = nearestAttribute(element, settings.header ? 'headers' : 'vals');
  const hasOwn = inAttribute?.match(`${settings.header ?? settings.field}": ?"[^"]`);
  const hasField = element.closest('form')?.querySelector(`[name="${settings.field}"]`);
  // htmx 4 sends no form with a button's DELETE.
  return !isOrdinaryForm && !hasOwn && (!hasField || element.matches(having('delete')));
}

async function fetchAhead() {
  if (!isNeeded || runningRequests || fetching || tokenAtHand()) return;

  const own = (fetching = new AbortController());
  try {
    const response = await fetch(settings.tokenUrl!, { headers: { 'HX-Script': 'true' }, signal: own.signal });
    storeToken((await response.json()) as string);
  } catch {
    // The request that needs a token gets one when it is refused.
    isNeeded = own.signal.aborted;
  }
  if (fetching === own) fetching = undefined;
}
