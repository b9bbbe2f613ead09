// Tells whether a page can be shown with the stylesheets and scripts that this document has loaded.
import { find, isSameOrigin } from '../../support/dom';

const STYLESHEETS = 'link[rel=stylesheet][href]';
const FILES = `${STYLESHEETS},script[src]`;

/** The stylesheets that came with this layout. One that a script adds later is not expected of the next page. */
let ownStylesheets: Element[] = [];

/** The answer to a POST has brought another layout, whose scripts have not run. */
let isMixed = false;

export function noteAssets() {
  addEventListener('DOMContentLoaded', () => {
    ownStylesheets = [...document.head.querySelectorAll(STYLESHEETS)].filter(link => isSameOrigin(urlOf(link)));
  });
}

export const loadedFiles = () => [...document.querySelectorAll(FILES)].map(file => urlOf(file));

/** @param loaded as it was before the request, since htmx 4 merges the head as soon as it arrives */
export function needsOtherAssets(page: Document, address: string, loaded = loadedFiles()): boolean {
  const urlsIn = (root: ParentNode) => [...root.querySelectorAll(FILES)].map(file => urlOf(file, address));
  const isNew = (url: string) => !loaded.includes(url);
  const hasOtherVersion = urlsIn(page).some(
    url => isNew(url) && loaded.map(withoutVersion).includes(withoutVersion(url)),
  );
  if (isMixed || hasOtherVersion) return true;

  return !mergesHeads() && (urlsIn(page.head).some(isNew) || obsoleteStylesheets(page, address).length > 0);
}

/** A POST cannot be asked for again, so its answer gets its own looks here, and the next visit loads in full. */
export function borrowStylesheets(page: Document, address: string) {
  const obsolete = obsoleteStylesheets(page, address);
  const present = [...document.querySelectorAll(STYLESHEETS)].map(link => urlOf(link));
  const missing = [...page.head.querySelectorAll(STYLESHEETS)].filter(link => !present.includes(urlOf(link, address)));
  isMixed = true;
  if (mergesHeads()) return;

  for (const link of obsolete) link.remove();
  for (const link of missing) {
    link.setAttribute('href', urlOf(link, address));
    ownStylesheets.push(document.head.appendChild(link));
  }
}

function obsoleteStylesheets(page: Document, address: string): Element[] {
  const wanted = [...page.querySelectorAll(STYLESHEETS)].map(link => urlOf(link, address));
  return ownStylesheets.filter(link => link.isConnected && !wanted.includes(urlOf(link)));
}

const mergesHeads = () => !!find('script[src*=head-support],script[src*=hx-head]');

const firstAddress = document.baseURI;

function urlOf(file: Element, base = firstAddress): string {
  return new URL(file.getAttribute('href') ?? file.getAttribute('src')!, base).href;
}

/** asp-append-version adds a query, and MapStaticAssets a fingerprint such as site.x7k2m9q4ab.css. */
const withoutVersion = (url: string) => url.split('?')[0].replace(/[.-][a-z0-9]{8,}(?=(\.\w+)+$)/, '');
