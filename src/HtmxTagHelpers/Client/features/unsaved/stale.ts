// Knows what a background answer may not change, marks what it was held back from, and asks again afterwards.
import { hooks, shared } from '../../page';
import { findAllIn, OPEN_MODAL } from '../../support/dom';
import { formOf } from '../../support/forms';
import { editedGroups, edits, groupOf } from './edits';

const STALE = 'data-htmx-stale';
const SENT = 'input,textarea,select,button,[name]';

const SENT_ALONG = '[type=hidden],[hx-include],[data-hx-include]';

interface Held {
  marked: Element[];
  isInUse(edited: Map<Element, unknown>): boolean;
  askAgain(): void;
}

/** By the target of the answer. */
const heldBack = shared('heldBack', () => new Map<Element, Held>());

/** While our dialog asks an element's hx-confirm, the page goes on. Without its element, OK would send nothing. */
export const questioned = shared('questioned', () => new Set<Element>());

/**
 * The edited groups and open modals in a target. Where it holds only a part of an edited group, such as its row version,
 * that is the group around it. A total or a status within a form may change.
 * @param content what would take the target's place
 */
export function partsInUse(target: Element, content: () => Element[]): Element[] {
  const inUse = [...findAllIn(target, OPEN_MODAL), ...[...questioned].filter(element => target.contains(element))];
  const joined = new Set<Element | null>(findAllIn(target, '[form]').map(formOf));
  for (const group of editedGroups().keys()) {
    // An ancestor with an id may be the whole page, in which each row is a group of its own.
    const isMember = (field: Element) =>
      group.matches('form,tr,li') || (groupOf(field) === group && (edits.has(field) || field.matches(SENT_ALONG)));
    const holdsMembers = () =>
      findAllIn(target, SENT).some(isMember) ||
      (group.matches('form') && content().some(element => findAllIn(element, SENT).length));
    if (target.contains(group) || joined.has(group) || (group.contains(target) && holdsMembers())) inUse.push(group);
  }

  return inUse;
}

export const isInUse = (part: Element, edited: Map<Element, unknown>) =>
  part.isConnected && (edited.has(part) || questioned.has(part) || part.matches(OPEN_MODAL));

/** Without `held`, it notes that the target has taken an answer in full. */
export function noteHeldBack(target: Element, held?: Held) {
  for (const part of heldBack.get(target)?.marked ?? []) part.removeAttribute(STALE);
  heldBack.delete(target);
  if (!held) return;
  heldBack.set(target, held);
  for (const part of held.marked) part.setAttribute(STALE, '');
}

export function releaseInTime() {
  const releaseSoon = () => heldBack.size && setTimeout(release);
  for (const type of ['focusout', 'change', 'reset', 'close', 'hidden.bs.modal'])
    addEventListener(type, releaseSoon, true);
  hooks.onEnd.add(releaseSoon);
  hooks.onContent.add(releaseSoon);
}

function release() {
  const edited = editedGroups();
  for (const [target, held] of heldBack) {
    if (target.isConnected && held.isInUse(edited)) continue;
    noteHeldBack(target);
    if (target.isConnected) held.askAgain();
  }
}
