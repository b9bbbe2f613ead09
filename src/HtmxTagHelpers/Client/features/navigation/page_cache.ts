// A boosted link may have brought a private page into a document that the browser keeps for Back.
import { hooks, settings } from '../../page';
import { readCookie } from '../../support/dom';
import { reloadByGet } from '../anchors';
import { isRestore, isVisit } from './visits';

/** The first part of this cookie changes only when someone signs in or out. */
const signInMark = () => readCookie('htmx-user')?.split('.')[0];

export function reloadCachedPages() {
  let ofShownPage = signInMark() ?? '';
  hooks.beforeChange.add(({ exchange, isMain }) => {
    if (isMain && exchange && (isVisit(exchange) || isRestore(exchange))) ofShownPage = signInMark() ?? '';
  });
  addEventListener('pageshow', ({ persisted }) => {
    const isHidden = settings.hasCookiePolicy && signInMark() === undefined;
    if (!persisted || (!isHidden && ofShownPage === (signInMark() ?? ''))) return;
    document.documentElement.style.visibility = 'hidden';
    reloadByGet();
  });
}
