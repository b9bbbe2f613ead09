// Tells whether a group of the new content is the same record, in the same version, as one of the old. It goes by all
// that the server has rendered to say so. Ids prove nothing for a form, since asp-for repeats them.
import { settings, shared } from '../../page';
import { having, requestOf } from '../../support/attributes';
import { findAllIn } from '../../support/dom';
import { elementsOf, isBox } from '../../support/forms';
import { groupOf } from './edits';

const hiddenByScripts = shared('hiddenByScripts', () => new WeakSet<Node>());

/** flatpickr makes its input hidden, and it is still a field that the user fills in. */
export function noteHiddenByScripts() {
  const observer = new MutationObserver(changes => changes.forEach(({ target }) => hiddenByScripts.add(target)));
  observer.observe(document, { subtree: true, attributeFilter: ['type'] });
}

export const wasRenderedVisible = (field: Element) => hiddenByScripts.has(field);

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
    field => field.type === 'hidden' && !ignored.has(field.name) && !wasRenderedVisible(field),
  );
  const senders = group instanceof HTMLFormElement && requestOf(group) ? [group] : members.filter(posts);
  const parts = [...senders.map(requestOf), ...hidden.map(({ name, value }) => [name, value])];
  return parts.length ? JSON.stringify(parts) : '';
}

const POSTS = having('post', 'put', 'patch');
const posts = (member: Element) => member.matches(POSTS);

/** The same, for a field. It looks at each group once, so it holds only until the page changes. */
export function recordsOfFields(): (field: Element) => string {
  const known = new Map<Element, string>();
  return field => {
    const group = groupOf(field);
    if (!known.has(group)) known.set(group, recordOf(group));
    return known.get(group)!;
  };
}
