// Makes a request of htmx 4 hold what the same view sends on htmx 2.
import type { Exchange } from '../../exchange';
import { settings } from '../../page';
import { nearestAttribute, ownAttribute } from '../../support/attributes';
import { htmx4, type Context } from './htmx';

export function inheritedAttribute(element: Element | null, name: string) {
  return nearestAttribute(element, htmx4().config.implicitInheritance ? name : `${name}:inherited`);
}

export function matchHtmx2(exchange: Exchange, ctx: Context) {
  restoreInherited(exchange);
  repeatListedValues(exchange, ctx);
  filterValues(exchange);
  identifyElements(exchange, ctx);
}

function restoreInherited({ element, headers, values }: Exchange) {
  for (const [name, value] of hiddenByUs(element, 'headers', settings.header, 'HX-Fragment')) headers[name] ??= value;
  for (const [name, value] of hiddenByUs(element, 'vals', settings.field)) values.set(name, value);
}

/** An element's own attribute hides the inherited one, even when it holds nothing but what we put there. */
function hiddenByUs(element: Element, name: string, ...ourKeys: (string | undefined)[]): [string, string][] {
  const onlyKey = ownAttribute(element, name)?.match(/^{"([^"]+)":"[^"]*"}$/)?.[1];
  const inherited = onlyKey && ourKeys.includes(onlyKey) && inheritedAttribute(element.parentElement, name);
  return inherited && inherited[0] === '{' ? Object.entries(JSON.parse(inherited) as object) : [];
}

/** htmx 4 would join an array with commas, so the server writes { repeated: [] }. */
function repeatListedValues({ values }: Exchange, ctx: Context) {
  for (const [name, value] of Object.entries(ctx.vals ?? {})) {
    if (!value?.repeated) continue;
    values.delete(name);
    for (const item of value.repeated) values.append(name, item);
  }
}

/** htmx 4 has no hx-params, so the server writes hx-filter-params. */
function filterValues({ values, attribute }: Exchange) {
  const [, except, names] = attribute('filter-params')?.match(/^(not )?(.*)/) ?? [];
  if (!names || names === '*') return;

  for (const name of [...(values as FormData).keys()]) {
    if (names.split(',').includes(name) === !!except) values.delete(name);
  }
}

function identifyElements({ element, headers }: Exchange, { target }: Context) {
  // A history restore sends none of these.
  if (!headers['HX-Source']) return;

  const name = element.getAttribute('name');
  if (name) headers['HX-Trigger-Name'] = encodeURI(name);

  // htmx reads a form's id property, which a field named id hides.
  for (const [header, named] of Object.entries({ 'HX-Source': element, 'HX-Target': target })) {
    if (!(named instanceof HTMLFormElement)) continue;
    const id = named.getAttribute('id');
    if (typeof named.id !== 'string') headers[header] = id ? `form#${encodeURI(id)}` : 'form';
  }
}
