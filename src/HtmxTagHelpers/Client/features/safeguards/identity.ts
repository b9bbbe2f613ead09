// Tells whether a field or form of the new content is the same as one of the old. Ids prove nothing: asp-for repeats
// them across records. In doubt there is no match, because text in the wrong record is worse than lost text.
import { settings } from '../../page';
import { ownAttribute } from '../../support/attributes';
import { findIn } from './swaps';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const CONTROLS =
  'input:not([type=hidden],[type=submit],[type=button],[type=reset],[type=image]),textarea,select';

/** Hidden fields that change while the record stays the same. */
const VERSION = /version|stamp|etag|concurrency/i;

export const isBox = (control: Element): control is HTMLInputElement => control.matches('[type=checkbox],[type=radio]');

/** The verb and the URL of the element's own request, and the values that it states. */
export function requestOf(element: Element): string {
  const verb = ['get', 'post', 'put', 'patch', 'delete'].find(name => typeof ownAttribute(element, name) === 'string');
  const plain = ['formaction', 'action', 'href'].map(name => element.getAttribute(name)).find(Boolean);
  const values = ownAttribute(element, 'vals')?.replace(RegExp(`"${settings.field}":"[^"]*"`), '');
  return (verb ? `${verb} ${ownAttribute(element, verb)}` : (plain ?? '')) + (values ?? '');
}

export function formAround(control: Element): HTMLFormElement | null {
  return (control as Control).form ?? control.closest('form');
}

/** The same for each version of one record. */
export const recordKeyOf = (form: HTMLFormElement) => formKey(form, name => !VERSION.test(name));

function formKey(form: HTMLFormElement, counts: (name: string) => boolean = () => true): string {
  const inputs = [...form.querySelectorAll('input')];
  // These come and go with the visible fields: the marker of a number, and the "false" beside a box.
  const ignored = [settings.field, '__Invariant', ...inputs.filter(isBox).map(box => box.name)];
  const hidden = inputs.filter(({ type, name }) => type === 'hidden' && !ignored.includes(name) && counts(name));
  return JSON.stringify([requestOf(form), hidden.map(({ name, value }) => [name, value])]);
}

/** Gives a function that names a field. It looks at each form once, so it holds only until the page changes. */
export function fieldKeys(): (control: Control) => string {
  const forms = new Map<HTMLFormElement | null, string>();
  return control => {
    const form = formAround(control);
    if (!forms.has(form)) forms.set(form, form ? formKey(form) : '');

    const { name, type, value, id } = control;
    const place = form ? forms.get(form) : requestOf(control);
    return JSON.stringify([name || `#${id}`, type, isBox(control) && value, place, rowCountOf(control, form)]);
  };
}

/** Child rows are renumbered when one comes or goes, so Lines[1] is the same row only among as many rows. */
function rowCountOf({ name }: Control, form: Element | null): number {
  const list = /^.*?\[(?=\d)/.exec(name)?.[0];
  if (!list) return 0;

  const fields = [...(form ?? document).querySelectorAll<Control>(`[name^="${CSS.escape(list)}"]`)];
  return new Set(fields.map(field => parseInt(field.name.slice(list.length)))).size;
}

/** The fields with this key. It is the same field only where there is just one. */
export function fieldsWith(key: string, { name }: Control, roots: Element[]): Control[] {
  const keyOf = fieldKeys();
  return findIn<Control>(roots, CONTROLS).filter(control => control.name === name && keyOf(control) === key);
}

export function only<T>(matches: T[]): T | undefined {
  return matches.length === 1 ? matches[0] : undefined;
}
