// Knows who is signed in, also on a page that was rendered for somebody else. The server names the user with each
// change and each element. That is noted in a cookie, which all tabs see, and which the server deletes when the user
// changes.
import { findAllIn, readCookie } from '../../support/dom';
import type { Scope } from './store';

const NAMING_USER = '[data-htmx-state-user]';

const withoutCookie = new Map<string, string>();

/** Cookies are not kept apart by port. */
const cookieFor = (path: string) => `htmx-state-${location.port}${path}`.replace(/\W/g, '-');

export function currentUser(path: string): string | undefined {
  return withoutCookie.get(path) ?? readCookie(cookieFor(path));
}

export function noteUser({ user, path }: Scope) {
  withoutCookie.delete(path);
  if (currentUser(path) === user) return;

  try {
    document.cookie = `${cookieFor(path)}=${encodeURIComponent(user)};path=/;samesite=lax`;
  } catch {
    // A sandboxed frame has no cookies.
  }
  if (currentUser(path) !== user) withoutCookie.set(path, user);
}

/** Each element counts once, so that a copy from history says nothing. */
export function noteUserIn(root: Element, isFromServer = true) {
  for (const { dataset } of findAllIn<HTMLElement>(root, NAMING_USER)) {
    if (isFromServer) noteUser({ user: dataset.htmxStateUser!, path: dataset.htmxStatePath! });
    delete dataset.htmxStateUser;
  }
}

/** Back may show the page of an earlier user from the browser's cache. */
export function isPageFromCache(): boolean {
  const [load] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
  return load?.type === 'back_forward' && !load.transferSize;
}
