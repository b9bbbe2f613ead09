// Clicks on a link that are the browser's: for a new tab or window, and to an anchor of this page.
import { adapter } from '../../page';
import { having, nearestAttribute } from '../../support/attributes';
import { listenFirst } from '../../support/listeners';
import { applies } from '../../support/scope';
import { withoutAnchor } from './visits';

const WITH_VERB = having('get', 'post', 'put', 'patch', 'delete');

export function leaveClicksToBrowser() {
  listenFirst('click', (_, event) => {
    const link = (event.target as Element).closest?.<HTMLAnchorElement>('a[href]');
    // htmx cancels each click that it hears.
    if (link && applies('navigation', link) && isForBrowser(link, event as Event as MouseEvent))
      adapter().overlook(link, 'click');
  });
}

function isForBrowser(link: HTMLAnchorElement, { ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  const leadsNowhere = /^(#|javascript:|$)/.test(link.getAttribute('href')!);
  const boost = nearestAttribute(link, 'boost') ?? nearestAttribute(link, 'boost:inherited');
  const hasVerb = link.matches(WITH_VERB);
  if (leadsNowhere || (!hasVerb && (!boost || boost === 'false'))) return false;

  const staysOnPage = !hasVerb && !!link.hash && withoutAnchor(link.href) === withoutAnchor(location.href);
  return ctrlKey || metaKey || shiftKey || altKey || staysOnPage;
}
