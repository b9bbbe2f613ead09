// What HTML says about fields and forms.
export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The fields that a user fills in. */
export const CONTROLS =
  'input:not([type=hidden],[type=submit],[type=button],[type=reset],[type=image]),textarea,select';

/** A field's text, whether it is ticked, or its chosen options. */
export type State = string;

export const isBox = (control: Element): control is HTMLInputElement => control.matches('[type=checkbox],[type=radio]');

export function formOf(element: Element): HTMLFormElement | null {
  // A form's own "form" would be its field of that name.
  return element instanceof HTMLFormElement ? element : ((element as Control).form ?? element.closest('form'));
}

/** With those that name it by their attribute form. A field named elements would hide the property. */
export function elementsOf(form: HTMLFormElement): HTMLInputElement[] {
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[];
}

/** The submit buttons that close a <dialog> or open another window. htmx can do neither. */
export const BROWSER_SUBMITTERS = '[formmethod=dialog i],[formtarget]:not([formtarget=""],[formtarget=_self i])';

/** A plain form in a dialog fires this for htmx, after a submit that no listener has cancelled. */
export const DIALOG_SUBMIT = 'htmx-dialog-submit';

/** A form's submit, or the click on a submit button with a request of its own. */
export function isSubmit({ element, event }: { element: Element; event?: { type?: string } }): boolean {
  const { type, form } = element as HTMLButtonElement;
  return (
    event?.type === 'submit' ||
    event?.type === DIALOG_SUBMIT ||
    (event?.type === 'click' && type === 'submit' && !!form)
  );
}

export function stateOf(control: Control): State {
  if (control instanceof HTMLSelectElement) return valuesOf([...control.selectedOptions]);
  return isBox(control) ? `${control.checked}` : control.value;
}

export function defaultOf(control: Control): State {
  if (!(control instanceof HTMLSelectElement)) {
    return isBox(control) ? `${control.defaultChecked}` : control.defaultValue;
  }

  const options = [...control.options];
  const chosen = options.filter(option => option.defaultSelected);
  return valuesOf(chosen.length || control.multiple ? chosen : options.filter(option => !option.disabled).slice(0, 1));
}

export function setState(control: Control, state: State) {
  if (stateOf(control) === state) return;
  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = state.split('\0').includes(option.value);
  } else if (isBox(control)) {
    control.checked = state === 'true';
  } else if (control.type !== 'file' || !state) {
    control.value = state;
  }
}

/** What a form would send for the field if it were untouched. */
export function defaultValuesOf(control: Control): string[] {
  if (isBox(control)) return control.defaultChecked ? [control.value] : [];
  const hasNoChoice = control instanceof HTMLSelectElement && control.multiple && !defaultOf(control);
  return hasNoChoice ? [] : defaultOf(control).split('\0');
}

/** Ticking a radio button changes all of its name, with an event for only one. */
export function withSiblingRadios(control: Control): Control[] {
  if (control.type !== 'radio' || !control.name) return [control];
  const namesakes = [...document.getElementsByName(control.name)] as Control[];
  return namesakes.filter(other => other.type === 'radio' && other.form === control.form);
}

/** A widget such as tom-select shrinks its select to one pixel. A styled checkbox is seen by its label. */
export function canBeSeen(control: Element): boolean {
  const faces = [control, ...(isBox(control) ? (control.labels ?? []) : [])];
  return faces.map(face => face.getBoundingClientRect()).some(({ width, height }) => width > 1 && height > 1);
}

const valuesOf = (options: HTMLOptionElement[]) => options.map(option => option.value).join('\0');
