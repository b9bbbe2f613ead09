/** From /Orders, the browser only scrolls to /Orders#last, and the page would stay stale. */
export function loadIfOnlyScrolled(url: string) {
  if (new URL(url, document.baseURI).href === location.href) reloadByGet();
}

export function reloadByGet() {
  // Or the browser would post again for a page that answers a POST.
  history.replaceState(history.state, '');
  location.reload();
}
