// Tells whether a group of the new content is the same record, in the same version, as one of the old. It goes by all
// that the server has rendered to say so. Ids prove nothing for a form, since asp-for repeats them.
import { settings, shared } from '../../page';
import { having, requestOf } from '../../support/attributes';
import { findAllIn } from '../../support/dom';
import { elementsOf, isBox } from '../../support/forms';
import { groupOf } from './edits';

const takenByWidgets = shared('takenByWidgets', () => new WeakSet<Node>());

/** flatpickr makes its input hidden or read-only, and it is still a field that the user fills in. */
export function noteFieldsOfWidgets() {
  const observer = new MutationObserver(changes => changes.forEach(({ target }) => takenByWidgets.add(target)));
  observer.observe(document, { subtree: true, attributeFilter: ['type', 'readonly'] });
}

export const belongsToWidget = (field: Element) => takenByWidgets.has(field);

/** Its fields and buttons, without those of the rows within it. */
export function membersOf(group: Element): HTMLInputElement[] {
  if (group instanceof HTMLFormElement) return elementsOf(group);
  return findAllIn<HTMLInputElement>(group, 'input,textarea,select,button').filter(field => groupOf(field) === group);
}

/** A form's URL, or the URLs that a row posts to, and the hidden values. Empty if the group has none of these. */
export function recordOf(group: Element): string {
  const members = membersOf(group);
  // These come and go with the visible fields: the marker of a number, and the "false" beside a box.
  const ignored = new Set([settings.field, '__Invariant', ...members.filter(isBox).map(box => box.name)]);
  const hidden = members.filter(
    field => field.type === 'hidden' && !ignored.has(field.name) && !belongsToWidget(field),
  );
  // A record's id may also be in a button's value or URL. The buttons of a search, such as its pager, say nothing.
  const buttons = group.matches(having('get')) ? [] : members.filter(acts);
  const parts = [
    ...(group instanceof HTMLFormElement && requestOf(group) ? [requestOf(group)] : []),
    ...buttons.map(button => [requestOf(button), button.type === 'submit' && [button.name, button.value]]),
    ...hidden.map(({ name, value }) => [name, value]),
  ];
  return parts.length ? JSON.stringify(parts) : '';
}

const POSTS = having('post', 'put', 'patch');
const acts = (member: HTMLInputElement) =>
  member.matches(POSTS) || (member.type === 'submit' && !!member.form && member.matches('[name],[formaction]'));

/** These may hold a record's id, or a total that the server computes. So they count only where it has not been asked to. */
export function readOnlyValuesOf(group: Element): string {
  const fields = membersOf(group).filter(field => field.readOnly && field.name && !belongsToWidget(field));
  return JSON.stringify(fields.map(field => [field.name, field.defaultValue]));
}

/** For an answer to a request that has not sent the form. */
export const exactRecordOf = (form: Element) => recordOf(form) && recordOf(form) + readOnlyValuesOf(form);

/** The same, for a field. It looks at each group once, so it holds only until the page changes. */
export function recordsOfFields(): (field: Element) => string {
  const known = new Map<Element, string>();
  return field => {
    const group = groupOf(field);
    if (!known.has(group)) known.set(group, recordOf(group));
    return known.get(group)!;
  };
}
