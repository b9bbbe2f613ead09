import type { Exchange } from '../exchange';

/** No browser says that a navigation has ended in a download, so a page that is still here by then has stayed. */
export const TIME_TO_LEAVE = 2000;

/** Whether the response moves the whole browser. */
export function leavesPage({ header, isIgnored }: Pick<Exchange, 'header' | 'isIgnored'>): boolean {
  return !isIgnored && (!!header('HX-Redirect') || header('HX-Refresh') === 'true');
}

/** A boosted link or form, or Back. One with a target of its own fills a part, as any other request does. */
export function asksForPage({ headers, attribute }: Pick<Exchange, 'headers' | 'attribute'>): boolean {
  const hasOwnTarget = attribute('target') || attribute('boost')?.includes('target:');
  return (!!headers['HX-Boosted'] && !hasOwnTarget) || !!headers['HX-History-Restore-Request'];
}

/** The user is going to another page, where nothing of this one belongs. */
export const isNavigation = (exchange?: Pick<Exchange, 'headers' | 'attribute' | 'method'>) =>
  exchange?.method === 'GET' && asksForPage(exchange);
