// Finds the tokens that the document has come with, and the elements for which one should be fetched ahead.
import { hooks, settings } from '../../page';
import { having, isBoosted, nearestAttribute } from '../../support/attributes';
import { findAllIn, whenParsed } from '../../support/dom';
import { listenFirst } from '../../support/listeners';
import { isStale, noteToken, pagesOwner } from './owners';
import { fetchAhead } from './supply';

const { field, header } = settings;
const WITH_VERB = having('post', 'put', 'patch', 'delete');
const POSTING = `${WITH_VERB},form[method=post]`;
const FIELD = `[name="${field}"]`;

/** The attribute and the key in which a generated element has its token. */
const [CARRIER, KEY] = header ? ['headers', header] : ['vals', field];
const CARRIERS = `[hx-${CARRIER}*="${KEY}"],[data-hx-${CARRIER}*="${KEY}"]`;

export function followMarkup() {
  whenParsed(noteTokensOfDocument);

  // A page out of a shared cache learns from its first token who has opened it.
  let needsToken = !pagesOwner().user;
  const keepTokenAtHand = () => needsToken && fetchAhead(pagesOwner());
  hooks.finish.add(keepTokenAtHand);
  hooks.content.add(root => {
    // The browser passes over generated elements much faster than a script could.
    needsToken ||= findAllIn(root, `:is(${POSTING}):not(${CARRIERS})`).some(lacksToken);
    keepTokenAtHand();
  });

  // The user takes longer to fill in a form than we take to renew its token.
  listenFirst('focusin', (_, { target }) => {
    const element = (target as Element).closest?.(POSTING);
    if (element && isSentByHtmx(element) && isStale(pagesOwner())) fetchAhead(pagesOwner());
  });
}

/** The framework makes one token for a response, so the first of each kind stands for all. */
function noteTokensOfDocument() {
  const inherited = CARRIERS.replaceAll('*=', '\\:inherited*=');
  for (const selector of [FIELD, `${CARRIERS},${inherited}`]) {
    for (const { value } of document.querySelector(selector)?.attributes ?? []) {
      for (const token of value.match(/[\w-]{100,}/g) ?? []) noteToken(token, pagesOwner());
    }
  }
}

function isSentByHtmx(element: Element): boolean {
  return element.matches(WITH_VERB) || isBoosted(element);
}

function lacksToken(element: Element): boolean {
  const inherits = nearestAttribute(element, CARRIER)?.includes(KEY);
  // htmx 4 sends no form with a button's DELETE.
  const isInForm = element.closest('form')?.querySelector(FIELD) && !element.matches(having('delete'));
  return isSentByHtmx(element) && !inherits && !isInForm;
}
