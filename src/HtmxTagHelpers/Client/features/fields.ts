// The fields behind a request, also those that send nothing, such as an unticked box.
import type { Exchange } from '../exchange';
import { findAllIn } from '../support/dom';

export type Field = HTMLInputElement;

const FIELDS = '[name]:is(input,select,textarea):enabled:not([type=submit],[type=button],[type=image])';

export function formOf(element: Element): HTMLFormElement | null {
  // A form's own "form" would be its field of that name.
  return element instanceof HTMLFormElement ? element : ((element as Field).form ?? element.closest('form'));
}

export function fieldsOf({ element, usesQuery, attribute }: Exchange): Field[] {
  const form = formOf(element);
  const sendsForm = form && (!usesQuery || form === element);
  const ofForm = sendsForm ? findAllIn<Field>(document.body, FIELDS).filter(field => field.form === form) : [];
  const roots = [element, ...includedBy(element, attribute('include'))];
  return [...ofForm, ...roots.flatMap(root => findAllIn<Field>(root, FIELDS))];
}

function includedBy(element: Element, selector?: string | null): Element[] {
  try {
    if (selector?.startsWith('closest ')) return [element.closest(selector.slice('closest '.length)) ?? element];
    return selector ? [...document.querySelectorAll(selector)] : [];
  } catch {
    // Another of htmx's own forms, such as 'next'.
    return [];
  }
}
