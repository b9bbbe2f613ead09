// Knows who is signed in, also on a page that was rendered for somebody else. The server names the user with each
// change and each element. That is noted in a cookie, which all tabs see, and which the server deletes when the user
// changes.
import { hooks } from '../../page';
import { findAllIn, readCookie, whenParsed } from '../../support/dom';
import type { Scope } from './store';

/** One name for all apps of a host: after a cross-site POST, the server must delete it without having seen it. */
const COOKIE = 'htmx-state-users';

const withoutCookie = new Map<string, string>();
let hasReadDocument = false;

const notedUsers = () => new URLSearchParams(readCookie(COOKIE));

/** Cookies are not kept apart by port. */
const keyFor = (path: string) => location.port + path;

export function followUsers() {
  function readDocument() {
    noteUserIn(document.documentElement);
    hasReadDocument = true;
  }

  whenParsed(readDocument);
  hooks.onContent.add(noteUserIn);
}

export function currentUser(path: string): string | null {
  return withoutCookie.get(path) ?? notedUsers().get(keyFor(path));
}

export function noteUser({ user, path }: Scope) {
  withoutCookie.delete(path);
  if (currentUser(path) === user) return;

  const users = notedUsers();
  users.set(keyFor(path), user);
  try {
    document.cookie = `${COOKIE}=${users.toString()};path=/;samesite=lax`;
  } catch {
    // A sandboxed frame has no cookies.
  }
  if (currentUser(path) !== user) withoutCookie.set(path, user);
}

/** Each element counts once, so that a copy from history says nothing. */
export function noteUserIn(root: Element) {
  const isFromServer = hasReadDocument || !isDocumentFromCache();
  let last: Partial<Scope> = {};
  for (const { dataset } of findAllIn<HTMLElement>(root, '[data-htmx-state-user]')) {
    const scope = {
      user: `${dataset.htmxStateUser}.${dataset.htmxStateExact ?? dataset.htmxStateUser}`,
      path: dataset.htmxStatePath!,
    };
    // Reading a cookie is slow, and 1,000 rows name the same user.
    if (isFromServer && (scope.user !== last.user || scope.path !== last.path)) noteUser((last = scope));
    delete dataset.htmxStateUser;
  }
}

/** Back may show the page of an earlier user from the browser's cache. */
function isDocumentFromCache(): boolean {
  const [load] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
  return load?.type === 'back_forward' && !load.transferSize;
}
