// ResetForm. A form that came back rejected has the rejected values for its defaults, so the earlier ones are kept.
import { hooks } from '../page';
import { elementsOf, formOf, isBox, type Control } from '../support/forms';
import { isRejection } from './unsaved/saves';

/** What a field goes back to: its text, whether it is ticked, or its chosen options. */
type Default = string[];

const MESSAGES = '.field-validation-error,.validation-summary-errors,.input-validation-error';
const CONTROLS = '[name]:is(input,textarea,select):not([type=hidden],[type=file],[type=submit],[type=button])';

const rejections = new WeakMap<Control, { rejected: Default; earlier: Default }>();

export function rememberRejectedForms() {
  hooks.beforeChange.add(({ exchange, target }, afterwards) => {
    const form = exchange && isRejection(exchange) && formOf(exchange.element);
    if (!form || !(target.contains(form) || form.contains(target))) return;

    const place = [...document.forms].indexOf(form);
    const earlier = new Map(controlsOf(form).map(control => [keyOf(control), firstDefaultOf(control)]));
    afterwards(() => {
      const rejected = form.isConnected ? form : document.forms[place];
      for (const control of rejected ? controlsOf(rejected) : []) {
        const before = earlier.get(keyOf(control));
        if (before) rejections.set(control, { rejected: defaultOf(control), earlier: before });
      }
    });
  });
}

export function resetForm(form: HTMLFormElement) {
  for (const control of controlsOf(form)) {
    // On a page that was loaded with its errors, nothing earlier is known.
    const isUnknown = !rejections.has(control) && !control.hasAttribute('aria-invalid');
    const isRejectedText = isUnknown && control.matches('.input-validation-error') && !isEdited(control);
    setDefault(control, isRejectedText ? [] : firstDefaultOf(control));
    rejections.delete(control);
  }

  // A field named reset would hide the form's own method.
  HTMLFormElement.prototype.reset.call(form);
  form.querySelectorAll(MESSAGES).forEach(clearMessage);
}

function controlsOf(form: HTMLFormElement): Control[] {
  return elementsOf(form).filter(control => control.matches(CONTROLS));
}

const keyOf = (control: Control) => `${control.name} ${isBox(control) ? control.value : ''}`;
const isEdited = (control: Control) => 'defaultValue' in control && control.value !== control.defaultValue;

/** A morph keeps the element, and may have brought a newer default since. */
function firstDefaultOf(control: Control): Default {
  const { rejected, earlier } = rejections.get(control) ?? {};
  return earlier && `${rejected}` === `${defaultOf(control)}` ? earlier : defaultOf(control);
}

function defaultOf(control: Control): Default {
  if (control instanceof HTMLSelectElement) {
    return [...control.options].filter(option => option.defaultSelected).map(option => option.value);
  }
  if (isBox(control)) return control.defaultChecked ? [control.value] : [];
  return [control.defaultValue];
}

function setDefault(control: Control, value: Default) {
  if (`${value}` === `${defaultOf(control)}`) return;

  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.defaultSelected = value.includes(option.value);
  } else if (isBox(control)) {
    control.defaultChecked = value.length > 0;
  } else {
    control.defaultValue = value[0] ?? '';
  }
}

/** The classes are those of the framework's tag helpers, which both validators use too. */
function clearMessage(element: Element) {
  if (element.classList.replace('field-validation-error', 'field-validation-valid')) {
    if (element.getAttribute('data-valmsg-replace') !== 'false') element.replaceChildren();
  } else if (element.classList.replace('validation-summary-errors', 'validation-summary-valid')) {
    element.querySelector('ul')?.replaceChildren();
  } else {
    element.classList.remove('input-validation-error');
    element.removeAttribute('aria-invalid');
  }
}
