// Back asks the server, and returns to the same scroll position. That stands in the entry's state, and in no storage.
import { adapter, hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { scrollToAnchor } from '../anchors';
import { holdPosition } from './position';
import { withoutAnchor } from './visits';

interface EntryState {
  htmx?: boolean;
  htmxScroll?: [left: number, top: number];
  /** Whether the page is being loaded in full in place of a restore. */
  htmxReloads?: boolean;
}

/** Safari throws at more than 100 changes of the history in 10 seconds. */
const TIME_TO_REST = 120;

const state = () => (history.state ?? {}) as EntryState;

let shownUrl = location.href;
const anchorsOfPage = new Set([shownUrl]);
let traversal = { isOnlyAnchor: false, scroll: state().htmxScroll };
let awaitsRestore = false;

export function followHistory() {
  adapter().storeNoPages();
  hooks.beforeAddress.add(() => noteScroll());
  hooks.afterAddress.add(noteAddress);
  // Between two anchors of a page, the browser has done all there is to do.
  hooks.onTraversal.add(() => traversal.isOnlyAnchor);
  listenFirst('popstate', () => {
    const { href } = location;
    const looksLikeAnchor = !awaitsRestore && shownUrl !== href && withoutAnchor(shownUrl) === withoutAnchor(href);
    traversal = { isOnlyAnchor: looksLikeAnchor, scroll: state().htmxScroll };
    awaitsRestore = !looksLikeAnchor && !!state().htmx;

    // From /a back to /a#notes, with a POST in between, htmx 4 would only scroll.
    if (looksLikeAnchor && state().htmx && !anchorsOfPage.has(href)) setTimeout(reloadRestored);
    if (!looksLikeAnchor) anchorsOfPage.clear();
    anchorsOfPage.add((shownUrl = href));
  });

  // Or Forward to this entry, from another page, would be left to the browser, which only scrolls.
  listenFirst('hashchange', () => history.state ?? history.replaceState({ htmx: true }, ''));

  let timer: number;
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => state().htmx && !awaitsRestore && noteScroll(), TIME_TO_REST);
  });
  if (state().htmxReloads) {
    addEventListener('load', () => {
      scrollToRestored();
      setTimeout(() => (history.scrollRestoration = 'auto'));
    });
  }
}

function noteScroll() {
  history.replaceState({ ...state(), htmxScroll: [scrollX, scrollY], htmxReloads: false }, '');
}

function noteAddress() {
  anchorsOfPage.clear();
  anchorsOfPage.add((shownUrl = location.href));
  awaitsRestore = false;
}

/** False after a redirect, as to the login page. */
export const isRestoring = (address: string) => withoutAnchor(address) === withoutAnchor(location.href);

export function scrollToRestored() {
  const [left, top] = traversal.scroll ?? [0, 0];
  holdPosition(
    traversal.scroll || !location.hash ? () => scrollTo({ left, top, behavior: 'instant' }) : scrollToAnchor,
  );
  awaitsRestore = false;
  noteScroll();
}

export function reloadRestored() {
  // Between two anchors the browser scrolls at once, and noting that would undo the next line while the server is slow.
  awaitsRestore = true;
  history.replaceState({ ...state(), htmxScroll: traversal.scroll, htmxReloads: true }, '');
  // Or the browser would return to the position of the page that was still shown.
  history.scrollRestoration = 'manual';
  location.reload();
}
