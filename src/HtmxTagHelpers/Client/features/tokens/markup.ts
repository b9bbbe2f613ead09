// Finds the elements that will need a token, so that one can be fetched before they send.
import { hooks, settings } from '../../page';
import { having, isBoosted, nearestAttribute } from '../../support/attributes';
import { findAllIn } from '../../support/dom';
import { listenFirst } from '../../support/listeners';
import { isTrusted, recordOf } from './records';
import { fetchAhead, keepTokenAtHand } from './supply';

const { field, header } = settings;
const WITH_VERB = having('post', 'put', 'patch', 'delete');
const POSTING = `${WITH_VERB},form[method=post]`;

/** The attribute and the key in which a generated element has its token. */
const [CARRIER, KEY] = header ? ['headers', header] : ['vals', field];

export function fetchAheadForMarkup() {
  // The browser passes over generated elements much faster than a script could.
  const candidates = `:is(${POSTING}):not([hx-${CARRIER}*="${KEY}"],[data-hx-${CARRIER}*="${KEY}"])`;
  let hasFoundOne = false;
  hooks.content.add(root => {
    hasFoundOne ||= findAllIn(root, candidates).some(lacksToken);
    if (hasFoundOne) keepTokenAtHand();
  });

  // On an old page, the user takes longer to fill in a form than we take to renew its token.
  listenFirst('focusin', (_, { target }) => {
    const element = (target as Element).closest?.(POSTING);
    if (element && isSentByHtmx(element) && !isTrusted(recordOf())) fetchAhead(recordOf());
  });
}

function isSentByHtmx(element: Element): boolean {
  return element.matches(WITH_VERB) || isBoosted(element);
}

function lacksToken(element: Element): boolean {
  const inherits = nearestAttribute(element, CARRIER)?.includes(KEY);
  // htmx 4 sends no form with a button's DELETE.
  const isInForm = element.closest('form')?.querySelector(`[name="${field}"]`) && !element.matches(having('delete'));
  return isSentByHtmx(element) && !inherits && !isInForm;
}
