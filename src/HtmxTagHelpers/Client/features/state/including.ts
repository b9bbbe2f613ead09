// Adds the state that hx-include-state lists to a request's values.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { isSameOrigin } from '../../support/dom';
import { fieldsOf } from '../../support/sent_fields';
import { MARKER } from '../invariant_fields';
import { changeQuery, keptKeysOf } from '../kept_queries';
import { readValue } from './store';
import { currentUser, followUsers, noteUserIn } from './users';

/** Numbers and dates, which MVC would read from a body in the request's culture. */
const DEPENDS_ON_CULTURE = /\d\D|\D\d|^-?Infinity$|^NaN$/;

export function includeState() {
  followUsers();

  // After the app's listeners, which may add values or change the URL.
  hooks.onConfigured.add(addState);
}

function addState(exchange: Exchange) {
  const lister = exchange.element.closest<HTMLElement>('[data-htmx-state]');
  if (!lister || !isSameOrigin(exchange.url) || exchange.headers['HX-History-Restore-Request']) return;

  noteUserIn(lister);
  const { htmxState: keys = '', htmxStatePath: path = '/' } = lister.dataset;
  const user = currentUser(path);
  if (!user) return;

  for (const key of keys.toLowerCase().split(',')) {
    const fields = readValue({ user, path }, 'tab', key) ?? readValue({ user, path }, 'persistent', key);
    if (!fields) continue;

    // A kept query holds what was sent the last time, and not the element's own value.
    const outdated = keptKeysOf(exchange.element).filter(name => belongsTo(key, name));
    changeQuery(exchange, query => outdated.forEach(name => query.delete(name)));

    // Model binding ignores case, and a list is one value.
    const taken = new Set(ownNames(exchange).map(withoutIndex));
    if (!taken.has(key)) addFields(exchange, key, fields, taken);
  }
}

function belongsTo(key: string, name: string): boolean {
  return `${withoutIndex(name)}.`.startsWith(`${key}.`);
}

function addFields({ values, usesQuery }: Exchange, key: string, fields: string, taken: Set<string>) {
  const invariant = new Set<string>();
  for (const [name, value] of new URLSearchParams(fields)) {
    if (!belongsTo(key, name) || taken.has(withoutIndex(name))) continue;

    values.append(name, value);
    if (!usesQuery && DEPENDS_ON_CULTURE.test(value)) invariant.add(name);
  }

  // As asp-for does for a number or date input.
  for (const name of invariant) values.append(MARKER, name);
}

function withoutIndex(name: string): string {
  return name.split('[')[0].toLowerCase();
}

/** An unticked box sends nothing, and still wins. */
function ownNames(exchange: Exchange): string[] {
  const { values, url } = exchange;
  return [
    ...(values instanceof FormData ? values.keys() : []),
    ...new URL(url, document.baseURI).searchParams.keys(),
    ...fieldsOf(exchange).map(field => field.name),
  ];
}
