// The fields behind a request, also those that send nothing, such as an unticked box.
import type { Exchange } from '../exchange';
import { adapter } from '../page';
import { findIn } from './dom';
import { elementsOf, formOf } from './forms';

const FIELDS = '[name]:is(input,select,textarea):enabled:not([type=submit],[type=button],[type=image])';

/** The form whose fields go with the request. */
export function sentFormOf({ element, usesQuery }: Exchange): HTMLFormElement | null {
  return !usesQuery || element instanceof HTMLFormElement ? formOf(element) : null;
}

export function includedBy({ element, attribute }: Exchange): Element[] {
  const selector = attribute('include');
  try {
    return selector ? adapter().findAll(element, selector) : [];
  } catch {
    // htmx reports a selector that cannot be read.
    return [];
  }
}

export function fieldsOf(exchange: Exchange): HTMLInputElement[] {
  const form = sentFormOf(exchange);
  const ofForm = form ? elementsOf(form).filter(field => field.matches(FIELDS)) : [];
  return [...ofForm, ...findIn<HTMLInputElement>([exchange.element, ...includedBy(exchange)], FIELDS)];
}
