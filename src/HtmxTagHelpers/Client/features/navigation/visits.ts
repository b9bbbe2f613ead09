// A boosted request for a whole page, and how to hand it to the browser.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { asksForPage } from '../../rules/leaving';
import { applies } from '../../support/scope';

export function isVisit(exchange: Exchange): boolean {
  return !!exchange.headers['HX-Boosted'] && asksForPage(exchange) && applies('navigation', exchange.element);
}

export const isRestore = ({ headers, element }: Exchange) =>
  !!headers['HX-History-Restore-Request'] && applies('navigation', element);

export const withoutAnchor = (url: string) => url.split('#')[0];

let isLoadingInFull = false;

/** As a later click would in the browser. stop() ends each request, so never while one of them saves something. */
export function letClicksCancelFullLoads() {
  const saving = new Set<Exchange>();
  hooks.onSend.add(exchange => exchange.method !== 'GET' && saving.add(exchange));
  hooks.onEnd.add(exchange => saving.delete(exchange));
  addEventListener('pagehide', () => (isLoadingInFull = false));
  hooks.onRequest.add(exchange => {
    if (!isVisit(exchange)) return;
    if (isLoadingInFull && !saving.size) stop();
    isLoadingInFull = false;
  });
}

/**
 * Only for a GET.
 * @param isPage is false for a file, after which this page goes on, and nothing is left to cancel
 */
export function loadInFull(url: string, isPage = true) {
  const { href, hash } = new URL(url, document.baseURI);
  const wouldOnlyScroll = hash && withoutAnchor(href) === withoutAnchor(location.href);
  isLoadingInFull = isPage;
  location.assign(href);
  if (wouldOnlyScroll) location.reload();
}
