// The one model of unsaved input. The safeguards and the refresh in place both ask it.
import { shared } from '../../page';
import { CONTROLS, defaultOf, formOf, stateOf, type Control, type State } from '../../support/forms';

/** What the user has done to one field, custom element or rich text. */
export interface Edit {
  group: Element;
  /** The moment of the last input. */
  time: number;
  state: State;
  /** What the server is known to hold. Missing where we cannot read the value that it has rendered. */
  saved?: State;
  /** What requests have carried, the latest last. An answer to any request may show one of these. */
  sent: State[];
  /** A box that is unticked while its tick is being saved is not back at its value. */
  savesUnderWay: number;
}

export const { edits, unsavedGroups } = shared('edits', () => ({
  edits: new Map<Element, Edit>(),
  /** These came back rejected, or only checked, so their defaults are the user's text. */
  unsavedGroups: new Set<Element>(),
}));

export const isControl = (element: Element): element is Control => element.matches(CONTROLS);

/** What is kept whole or replaced whole: a form, or else the nearest row, list item or ancestor with an id. */
export function groupOf(field: Element): Element {
  return formOf(field) ?? field.parentElement?.closest('tr,li,[id]') ?? document.body;
}

export const currentState = (field: Element, edit: Edit) => (isControl(field) ? stateOf(field) : edit.state);

export function isUnsaved(field: Element, edit: Edit): boolean {
  const state = currentState(field, edit);
  // As when the app empties a chat box after it has been sent.
  const wasPutBack = state !== edit.state && isControl(field) && state === defaultOf(field);
  return edit.savesUnderWay > 0 || (state !== edit.saved && !wasPutBack);
}

/** Each edited group, with its edited fields. */
export function editedGroups(): Map<Element, Element[]> {
  const groups = new Map<Element, Element[]>();
  for (const group of unsavedGroups) {
    if (group.isConnected) groups.set(group, []);
    else unsavedGroups.delete(group);
  }

  for (const [field, edit] of edits) {
    if (!field.isConnected) edits.delete(field);
    else if (isUnsaved(field, edit) && !groups.get(edit.group)?.push(field)) groups.set(edit.group, [field]);
  }

  // The user has cancelled what is in a dialog that they have closed.
  for (const group of groups.keys()) if (group.closest('dialog:not([open]),.modal:not(.show)')) groups.delete(group);
  return groups;
}
