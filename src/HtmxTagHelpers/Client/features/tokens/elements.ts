// Tells which elements carry a token, and which will need one from us.
import { settings } from '../../page';
import { having, isBoosted, nearestAttribute } from '../../support/attributes';
import { findAllIn } from '../../support/dom';

const { field, header } = settings;
const WITH_VERB = having('post', 'put', 'patch', 'delete');
const FIELD = `[name="${field}"]`;

/** The attribute and the key in which a generated element has its token. */
const [CARRIER, KEY] = header ? ['headers', header] : ['vals', field];
const CARRIERS = `[hx-${CARRIER}*="${KEY}"],[data-hx-${CARRIER}*="${KEY}"]`;

const POSTING = `${WITH_VERB},form[method=post]`;

/** The framework makes one token for a response, so the first of each kind stands for all. */
export function tokensOfDocument(): string[] {
  const carriers = [FIELD, `${CARRIERS},${CARRIERS.replaceAll('*=', '\\:inherited*=')}`];
  const attributes = carriers.flatMap(selector => [...(document.querySelector(selector)?.attributes ?? [])]);
  return attributes.flatMap(({ value }) => value.match(/[\w-]{100,}/g) ?? []);
}

/** The browser passes over generated elements much faster than a script could. */
export const needsTokenIn = (root: Element) => findAllIn(root, `:is(${POSTING}):not(${CARRIERS})`).some(lacksToken);

function lacksToken(element: Element): boolean {
  const inherits = nearestAttribute(element, CARRIER)?.includes(KEY);
  // htmx 4 sends no form with a button's DELETE.
  const isInForm = element.closest('form')?.querySelector(FIELD) && !element.matches(having('delete'));
  return (element.matches(WITH_VERB) || isBoosted(element)) && !inherits && !isInForm;
}
