// htmx's morph pairs forms by form.id, which a field named id hides. It would replace such a form, even one that it is to skip.
import { findAllIn } from '../../support/dom';

const HIDES_ID = '[name=id],#id';

/** A field's own value is kept in an attribute, since the morph may turn one field into another. */
const keptAs = (attribute: string) => `htmx-own-${attribute}`;

export function uncoverFormIds(element: Element, fresh: Element) {
  const inPage = findAllIn<HTMLInputElement>(document.body, HIDES_ID).filter(field => element.contains(field.form));
  const inFresh = findAllIn<HTMLInputElement>(fresh, HIDES_ID).filter(field => field.form);
  for (const field of [...inPage, ...inFresh]) {
    for (const attribute of ['name', 'id']) if (field.getAttribute(attribute) === 'id') blank(field, attribute);
  }

  // A form remembers a field's earlier name until that field leaves it.
  for (const field of inPage) blank(field, 'form');
}

export function giveFieldsBack() {
  // The form first, or the radios of several forms would be one group and lose their ticks.
  for (const attribute of ['form', 'name', 'id']) {
    for (const field of document.querySelectorAll(`[${keptAs(attribute)}]`)) {
      const value = field.getAttribute(keptAs(attribute));
      if (value) field.setAttribute(attribute, value);
      else field.removeAttribute(attribute);
      field.removeAttribute(keptAs(attribute));
    }
  }
}

function blank(field: Element, attribute: string) {
  field.setAttribute(keptAs(attribute), field.getAttribute(attribute) ?? '');
  field.setAttribute(attribute, '');
}
