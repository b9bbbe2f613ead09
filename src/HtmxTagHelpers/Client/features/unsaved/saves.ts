// Tells what a request carries, whether that saves it, and whether the server has rejected it.
import type { Exchange } from '../../exchange';
import { shared } from '../../page';
import { having } from '../../support/attributes';
import { findAllIn, lineOf } from '../../support/dom';
import { elementsOf, formOf, isSubmit } from '../../support/forms';
import { includedBy, sentFormOf } from '../../support/sent_fields';
import { groupOf } from './edits';

export const INVALID_FIELD = '.input-validation-error,[aria-invalid=true],.is-invalid';
export const INVALID = `${INVALID_FIELD},.field-validation-error,.validation-summary-errors`;

const POSTS = having('post', 'put', 'patch');

type Request = Pick<Exchange, 'element' | 'method'> & { event?: Partial<Pick<Event, 'type' | 'target'>> };

export interface Carried {
  values: FormData;
  /** The form, and the elements of hx-include. */
  sources: Set<Element>;
  has(field: Element): boolean;
}

const { carried, rejections } = shared('saves', () => ({
  carried: new WeakMap<Exchange, Carried>(),
  rejections: new WeakMap<Exchange, boolean>(),
}));

export const carriedBy = (exchange?: Exchange) => carried.get(exchange!);

export function noteCarried(exchange: Exchange): Carried {
  const { element, method } = exchange;
  const values = exchange.values instanceof FormData ? exchange.values : new FormData();
  const sources = new Set([sentFormOf(exchange) ?? [], includedBy(exchange)].flat());
  let names: Set<string> | undefined;

  function has(field: Element): boolean {
    const name = field.getAttribute('name');
    if (field === element || sources.has(formOf(field)!)) return true;
    // Rich text has no name. A script puts it into the request of its group.
    if (!name) return method !== 'GET' && groupOf(field).contains(element);
    if (lineOf(field).some(outer => sources.has(outer))) return true;
    // htmx 4 also sends the fields of each form inside a polling list, which is not their form's request.
    const isInInnerForm = element.contains(formOf(field)) && !isSubmit(exchange);
    return element.contains(field) && !isInInnerForm && (names ??= new Set(values.keys())).has(name);
  }

  carried.set(exchange, { values, sources, has });
  return carried.get(exchange)!;
}

/** A search saves nothing of a group that posts, and neither does a field's own check beside a Save button. */
export function saves(exchange: Request, group: Element): boolean {
  const within = (selector: string) =>
    findAllIn(group, selector).some(found => found === group || groupOf(found) === group);
  if (exchange.method === 'GET') return !within(`${POSTS},form[method=post]`);

  const origin = exchange.event?.target;
  const isFromWithin = origin instanceof Element && origin !== group && groupOf(origin) === group;
  if (!isFromWithin || isSubmit(exchange)) return true;
  if (group instanceof HTMLFormElement) return !elementsOf(group).some(({ type }) => type === 'submit');
  return !origin.matches('input,textarea,select') || !within(`button:is(${POSTS}):is(${having('include')})`);
}

/** Whether a form has come back with errors, whatever the status. Ask once the body has arrived. */
export function isRejection(exchange: Exchange): boolean {
  const { method, status, body } = exchange;
  if (method === 'GET') return false;
  if (status >= 400) return true;
  if (!rejections.has(exchange)) {
    rejections.set(exchange, /invalid|validation-/.test(body.text) && !!body.parse().querySelector(INVALID));
  }

  return rejections.get(exchange)!;
}
