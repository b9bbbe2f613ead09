// A boosted request for a whole page, and how to hand it to the browser.
import type { Exchange } from '../../exchange';
import { asksForPage } from '../../rules/leaving';
import { applies } from '../../support/scope';

export function isVisit(exchange: Exchange): boolean {
  return !!exchange.headers['HX-Boosted'] && asksForPage(exchange) && applies('navigation', exchange.element);
}

export const isRestore = ({ headers, element }: Exchange) =>
  !!headers['HX-History-Restore-Request'] && applies('navigation', element);

export const withoutAnchor = (url: string) => url.split('#')[0];

let isLoadingInFull = false;

/** As a later click would in the browser. */
export function cancelFullLoad() {
  if (isLoadingInFull) stop();
  isLoadingInFull = false;
}

/**
 * Only for a GET.
 * @param isPage is false for a file, after which this page goes on, and nothing is left to cancel
 */
export function loadInFull(url: string, isPage = true) {
  const { href, hash } = new URL(url, document.baseURI);
  const wouldOnlyScroll = hash && withoutAnchor(href) === withoutAnchor(location.href);
  isLoadingInFull = isPage;
  addEventListener('pagehide', () => (isLoadingInFull = false), { once: true });
  location.assign(href);
  if (wouldOnlyScroll) location.reload();
}
