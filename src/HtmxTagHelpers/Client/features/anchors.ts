import { inStorage } from '../support/storage';

const WANTED = 'htmx-anchor';

/** From /Orders, the browser only scrolls to /Orders#last, and the page would stay stale. */
export function loadIfOnlyScrolled(url: string) {
  if (new URL(url, document.baseURI).href !== location.href) return;
  if (location.hash) inStorage(storage => storage.setItem(WANTED, location.href));
  reloadByGet();
}

/** A reload returns to the old page's position, where #last may have been elsewhere or missing. */
export function reachAnchorAfterReload() {
  const wanted = inStorage(storage => storage.getItem(WANTED));
  if (!wanted) return;
  inStorage(storage => storage.removeItem(WANTED));
  if (wanted === location.href) addEventListener('load', () => setTimeout(scrollToAnchor));
}

export function scrollToAnchor() {
  const id = location.hash.slice(1);
  const anchor = document.getElementById(id) ?? document.getElementById(new URLSearchParams(`a=${id}`).get('a')!);
  anchor?.scrollIntoView({ behavior: 'instant' });
}

export function reloadByGet() {
  // Or the browser would post again for a page that answers a POST.
  history.replaceState(history.state, '');
  location.reload();
}
