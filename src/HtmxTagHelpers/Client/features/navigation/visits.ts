// A boosted request for a whole page, and how to hand it to the browser.
import type { Exchange } from '../../exchange';
import { applies } from '../safeguards/scope';

/** One with a target of its own fills a part, as any other request does. */
export function isVisit({ headers, attribute, element }: Exchange): boolean {
  const hasOwnTarget = attribute('target') || attribute('boost')?.includes('target:');
  return !!headers['HX-Boosted'] && !hasOwnTarget && applies('navigation', element);
}

export const isRestore = ({ headers, element }: Exchange) =>
  !!headers['HX-History-Restore-Request'] && applies('navigation', element);

export const withoutAnchor = (url: string) => url.split('#')[0];

/** Only for a GET. */
export function loadInFull(url: string) {
  const { href, hash } = new URL(url, document.baseURI);
  const wouldOnlyScroll = hash && withoutAnchor(href) === withoutAnchor(location.href);
  location.assign(href);
  if (wouldOnlyScroll) location.reload();
}
