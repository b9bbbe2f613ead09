// Marks a field as the framework's tag helpers would, had the form come back.
import { elementsOf } from '../../support/forms';

let lastId = 0;

/** @param message is missing for a valid field */
export function showMessage(form: HTMLFormElement, name: string, message?: string) {
  const isInvalid = message !== undefined;
  if (!isInvalid && isInvalidInBrowser(form, name)) return;

  const places = [...form.querySelectorAll(`[data-valmsg-for="${CSS.escape(name)}"]`)];
  for (const place of places) {
    place.classList.toggle('field-validation-error', isInvalid);
    place.classList.toggle('field-validation-valid', !isInvalid);
    // The user has moved on to the next field, so a screen reader has to be told.
    place.ariaLive ??= 'polite';
    if (!place.matches('[data-valmsg-replace=false]')) place.textContent = message ?? '';
  }

  for (const field of elementsOf(form).filter(one => one.name === name)) {
    field.classList.toggle('input-validation-error', isInvalid);
    field.ariaInvalid = isInvalid ? 'true' : null;
    if (isInvalid && places[0]) describe(field, places[0]);
  }
}

/** The server passes a rule that only the browser checks, such as [Remote]. */
function isInvalidInBrowser(form: HTMLFormElement, name: string): boolean {
  const hasOwnError = (field: HTMLInputElement) => field.name === name && field.validity?.customError;
  return !!window.jQuery?.data(form, 'validator')?.invalid[name] || elementsOf(form).some(hasOwnError);
}

function describe(field: Element, place: Element) {
  place.id ||= `htmx-field-message-${++lastId}`;
  const ids = new Set(field.getAttribute('aria-describedby')?.split(' ')).add(place.id);
  field.setAttribute('aria-describedby', [...ids].join(' '));
}
