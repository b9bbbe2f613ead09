// Decides whether the answer to a visit is swapped in or left to the browser, and finishes what a swap leaves undone.
import type { Exchange, FailurePlan, TakeOver } from '../../exchange';
import { hooks, settings } from '../../page';
import { scrollToAnchor } from '../anchors';
import { save } from '../downloads';
import { borrowStylesheets, loadedFiles, needsOtherAssets } from './assets';
import { isRestoring, reloadRestored, scrollToRestored } from './history';
import { isSuperseded } from './moves';
import { holdPosition } from './position';
import { announceTitle } from './progress';
import { followRootAttributes } from './root_attributes';
import { isRestore, isVisit, letClicksCancelFullLoads, loadInFull } from './visits';

/** With one of these the server has said itself what is to happen. */
const DIRECTIONS = ['HX-Redirect', 'HX-Location', 'HX-Refresh', 'HX-Retarget', 'HX-Stream', 'HX-Other-User'];

/** htmx scrolls once the content has settled, of which it says nothing for a page of text alone. */
const LONGEST_SETTLING = 100;

const leftToBrowser = new WeakSet<Exchange>();
const pages = new WeakMap<Exchange, Document>();
const filesBefore = new WeakMap<Exchange, string[]>();
const addressesOfOtherLayouts = new WeakMap<Exchange, string>();
/** The request whose answer htmx is about to show. */
let arriving: Exchange | undefined;
let onceSettled: (() => void) | undefined;

export function followVisits() {
  letClicksCancelFullLoads();
  hooks.onSend.add(exchange => (isVisit(exchange) || isRestore(exchange)) && filesBefore.set(exchange, loadedFiles()));
  hooks.onHeaders.add((exchange, takeOver) => isVisit(exchange) && showOtherThanHtml(exchange, takeOver));
  hooks.onBody.add(exchange => {
    if (exchange.isIgnored || exchange.isOutdated) return;
    if (leavesToBrowser(exchange)) exchange.isIgnored = true;
    else if (lacksBoostedPart(exchange)) exchange.fills = { target: document.body, swap: 'innerHTML' };
  });
  hooks.onError.add(
    (exchange, plan) => isVisit(exchange) && !plan.ownTarget && !exchange.isOutdated && showErrorPage(exchange, plan),
  );
  hooks.onEnd.add(
    (exchange, { isLost }) => isLost && isRestore(exchange) && !isSuperseded(exchange) && reloadRestored(),
  );

  hooks.beforeChange.add(({ exchange, isMain, style }, afterwards) => {
    if (!isMain || !exchange) return;
    arriving = exchange;
    afterwards(showPage(exchange, style));
  });
  hooks.beforeAddress.add(change => arriving && leadsToSamePage(arriving, change.path) && (change.type = 'replace'));
  hooks.onContent.add(() => setTimeout(finishPage));
}

function leavesToBrowser(exchange: Exchange): boolean {
  const { status, body, method, address } = exchange;
  const page = body.isDocument && (isVisit(exchange) || isRestore(exchange)) ? body.parse() : undefined;
  if (page) pages.set(exchange, page);
  const isOtherLayout = page && needsOtherAssets(page, address, filesBefore.get(exchange));
  if (isOtherLayout && method !== 'GET') addressesOfOtherLayouts.set(exchange, address);

  if (isRestore(exchange)) {
    const fits = page && status < 400 && isRestoring(address) && !isOtherLayout;
    if (!fits) reloadRestored();
    return !fits;
  }

  if (!isVisit(exchange) || isDirected(exchange)) return false;
  if (status >= 400) {
    // The error page takes the place of the toast.
    if (!settings.errorTarget) exchange.toasts = method === 'GET' ? 'quiet' : page ? undefined : 'loud';
  } else if (page && method === 'GET' && (lacksBoostedPart(exchange) || isOtherLayout)) {
    leave(exchange);
  }
  return leftToBrowser.has(exchange);
}

/** The page has no part for Boost.Select, so only its whole body can show it. */
function lacksBoostedPart(exchange: Exchange): boolean {
  const select = settings.boost?.select;
  return (
    !!select &&
    isVisit(exchange) &&
    !exchange.attribute('select') &&
    pages.get(exchange)?.querySelector(select) === null
  );
}

/** Call it before the swap. Gives what is to be done after it. */
function showPage(exchange: Exchange, style: string): () => void {
  const page = pages.get(exchange);
  if (!page) return () => {};

  followRootAttributes(page);
  return () => {
    if (addressesOfOtherLayouts.has(exchange)) borrowStylesheets(page, addressesOfOtherLayouts.get(exchange)!);
    onceSettled = () => {
      announceTitle();
      if (isRestore(exchange)) scrollToRestored();
      else if (location.hash) holdPosition(scrollToAnchor);
      else if (!/show|scroll/.test(style)) scrollTo({ top: 0, left: 0, behavior: 'instant' });
    };
    setTimeout(finishPage, LONGEST_SETTLING);
  };
}

function finishPage() {
  onceSettled?.();
  onceSettled = undefined;
}

function isDirected({ header, status, body }: Exchange): boolean {
  return status === 204 || DIRECTIONS.some(header) || body.isAttachment;
}

/** As in the browser, a link to the page that is shown adds no entry. One that is only redirected to it does. */
function leadsToSamePage(exchange: Exchange, path: string): boolean {
  const { element, method } = exchange;
  const asked = element instanceof HTMLAnchorElement ? element.href : location.href;
  return (
    isVisit(exchange) &&
    method === 'GET' &&
    [asked, new URL(path, location.href).href].every(url => url === location.href)
  );
}

/** To the address that has answered: the link's own handler may have done some work before it redirected. */
function leave(exchange: Exchange) {
  const { element, address, body } = exchange;
  const anchor = element instanceof HTMLAnchorElement ? element.hash : '';
  leftToBrowser.add(exchange);
  if (!isSuperseded(exchange)) loadInFull(address + anchor, body.kind !== 'file');
}

/** The file that answers a POST cannot be asked for again, so it is saved. */
function showOtherThanHtml(exchange: Exchange, takeOver: TakeOver) {
  const { kind } = exchange.body;
  if (kind === 'html') return;
  exchange.keepsText = true;
  if (exchange.status >= 400 || isDirected(exchange) || exchange.header('HX-Reswap')) return;

  if (exchange.method === 'GET') leave(exchange);
  else if (kind === 'file') takeOver(body => save(exchange, body), 'blob');
}

function showErrorPage(exchange: Exchange, plan: FailurePlan) {
  if (settings.errorTarget || isDirected(exchange)) return;

  if (exchange.method === 'GET') leave(exchange);
  else if (pages.has(exchange)) plan.proceed();
}
