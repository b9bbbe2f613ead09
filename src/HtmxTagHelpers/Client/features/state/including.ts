// Adds the state that hx-include-state lists to a request's values.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { isSameOrigin } from '../../support/dom';
import { includedBy } from '../kept_queries';
import { readValue } from './store';
import { currentUser, followUsers, noteUserIn } from './users';

const FIELDS = '[name]:is(input,select,textarea):enabled:not([type=submit],[type=button],[type=image])';

/** Numbers and dates, which MVC would read from a body in the request's culture. */
const DEPENDS_ON_CULTURE = /\d\D|\D\d|^-?Infinity$|^NaN$/;

export function includeState() {
  followUsers();

  // After the app's listeners, which may add values or change the URL.
  hooks.review.add(addState);
}

function addState(exchange: Exchange) {
  const lister = exchange.element.closest<HTMLElement>('[data-htmx-state]');
  if (!lister || !isSameOrigin(exchange.url) || exchange.headers['HX-History-Restore-Request']) return;

  noteUserIn(lister);
  const { htmxState: keys = '', htmxStatePath: path = '/' } = lister.dataset;
  const user = currentUser(path);
  if (!user) return;

  // Model binding ignores case, and a list is one value.
  const taken = new Set(ownNames(exchange).map(withoutIndex));
  for (const key of keys.toLowerCase().split(',')) {
    const fields = readValue({ user, path }, 'tab', key) ?? readValue({ user, path }, 'persistent', key);
    if (fields && !taken.has(key)) addFields(exchange, key, fields, taken);
  }
}

function addFields({ values, usesQuery }: Exchange, key: string, fields: string, taken: Set<string>) {
  const invariant = new Set<string>();
  for (const [name, value] of new URLSearchParams(fields)) {
    const root = withoutIndex(name);
    const belongsToKey = root === key || root.startsWith(`${key}.`);
    if (!belongsToKey || taken.has(root)) continue;

    values.append(name, value);
    if (!usesQuery && DEPENDS_ON_CULTURE.test(value)) invariant.add(name);
  }

  // As asp-for does for a number or date input.
  for (const name of invariant) values.append('__Invariant', name);
}

function withoutIndex(name: string): string {
  return name.split('[')[0].toLowerCase();
}

/** An unticked box sends nothing, and still wins. */
function ownNames({ element, values, url, usesQuery, attribute }: Exchange): string[] {
  const enclosing = (element as HTMLButtonElement).form ?? element.closest('form');
  const form = !usesQuery || enclosing === element ? enclosing : null;
  const included = includedBy(element, attribute('include')).flatMap(root => [root, ...root.querySelectorAll(FIELDS)]);
  const ofForm = [...document.querySelectorAll<HTMLInputElement>(FIELDS)].filter(field => form && field.form === form);
  const fields = [element, ...included, ...ofForm].filter(field => field.matches(FIELDS));

  return [
    ...(values instanceof FormData ? values.keys() : []),
    ...new URL(url, document.baseURI).searchParams.keys(),
    ...fields.map(field => field.getAttribute('name')!),
  ];
}
