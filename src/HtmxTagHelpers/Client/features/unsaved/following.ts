// Keeps the model of unsaved input up to date.
import type { Exchange } from '../../exchange';
import { hooks, now } from '../../page';
import { findIn, only, whenParsed } from '../../support/dom';
import { defaultOf, isBox, stateOf, withSiblingRadios, type Control, type State } from '../../support/forms';
import { listenFirst } from '../../support/listeners';
import { isExempt, isPreserved } from '../../support/scope';
import type { Afterwards, Swap } from '../../swap';
import { currentState, editedGroups, edits, groupOf, isControl, unsavedGroups, type Edit } from './edits';
import { noteFieldsOfWidgets } from './records';
import { carriedBy, INVALID, isRejection, noteCarried, saves } from './saves';

/** What each request saves if it succeeds. */
const saving = new WeakMap<Exchange, { fields: [Edit, State][]; groups: Element[] }>();

export function followEdits() {
  noteFieldsOfWidgets();
  for (const type of ['input', 'change']) listenFirst(type, (_, { target }) => noteInput(target as Element, type));
  // A box's click comes before its input, and hx-trigger="click" sends it then. Quill cancels a paste, so no input follows.
  listenFirst('click', (_, { target }) => target instanceof Element && isBox(target) && noteInput(target, 'change'));
  for (const type of ['paste', 'cut', 'drop']) {
    listenFirst(
      type,
      (_, { target }) => (target as HTMLElement).isContentEditable && noteInput(editorAround(target), 'input'),
    );
  }

  addEventListener('reset', ({ target, defaultPrevented }) => defaultPrevented || forget(target as Element));
  // A page that answers an ordinary POST.
  whenParsed(() => noteRejected([...document.forms], '.field-validation-error,.validation-summary-errors'));

  hooks.onConfigured.add(noteSent);
  hooks.onSend.add(exchange => countUnderWay(exchange, 1));
  hooks.onHeaders.add(exchange => exchange.header('HX-Stream') && noteSaved(exchange));
  hooks.onBody.add(exchange => exchange.status < 400 && !isRejection(exchange) && noteSaved(exchange));
  hooks.onEnd.add(exchange => countUnderWay(exchange, -1));
  hooks.beforeChange.add(followSwap);
}

const editorAround = (target: EventTarget | null) => (target as Element).closest('[contenteditable]')!;

function noteInput(target: Element, type: string) {
  if (!(target instanceof Element) || target.matches('form') || isPreserved(target)) return;
  if (isExempt(target) && !target.closest('[data-htmx-confirm-leave]')) return;
  for (const field of isControl(target) ? withSiblingRadios(target) : [target]) {
    // flatpickr hides its input, and a hidden one has no default apart from its value.
    const saved = isControl(field) ? defaultOf(field) : undefined;
    const edit = edits.get(field) ?? { group: field, time: 0, state: '', saved, sent: [], savesUnderWay: 0 };
    const state = isControl(field) ? stateOf(field) : `${now()}`;
    // The change event of a text field follows its input, and enters nothing.
    if ((type === 'input' && !isBox(field)) || !edit.time || edit.state !== state) edit.time = now();
    edits.set(field, Object.assign(edit, { state, group: groupOf(field) }));
  }
}

function forget(group: Element) {
  unsavedGroups.delete(group);
  for (const [field, edit] of edits) if (edit.group === group) edits.delete(field);
}

function noteSent(exchange: Exchange) {
  const { has, sources } = noteCarried(exchange);
  const sent = [...edits].filter(([field]) => field.isConnected && has(field));
  const whole = [...unsavedGroups].filter(group => sources.has(group) || group === groupOf(exchange.element));
  const groups = [...new Set([...sent.map(([, edit]) => edit.group), ...whole])].filter(group =>
    saves(exchange, group),
  );
  const isSaved = new Set(groups);

  for (const [field, edit] of sent) edit.sent.push(currentState(field, edit));
  const fields = sent.flatMap(([, edit]): [Edit, State][] =>
    isSaved.has(edit.group) ? [[edit, edit.sent.at(-1)!]] : [],
  );
  saving.set(exchange, { fields, groups });
}

function countUnderWay(exchange: Exchange, change: number) {
  const { fields = [] } = saving.get(exchange) ?? {};
  if (exchange.method !== 'GET') for (const [edit] of fields) edit.savesUnderWay += change;
}

function noteSaved(exchange: Exchange) {
  const { fields = [], groups = [] } = saving.get(exchange) ?? {};
  for (const [edit, state] of fields) edit.saved = state;
  for (const group of groups) unsavedGroups.delete(group);
}

/** A form that comes back unsaved has the user's text for its defaults, so its fields do not show that it is edited. */
function followSwap({ exchange, target, replaces, isMorph }: Swap, afterwards: Afterwards) {
  if (replaces === 'nothing') return;
  if (isMorph) afterwards(() => forgetOverwritten(target));
  if (!exchange || !carriedBy(exchange)) return;

  const own = groupOf(exchange.element);
  const isRejected = isRejection(exchange);
  const isChecked = exchange.method !== 'GET' && editedGroups().has(own) && !saves(exchange, own);
  if (!isRejected && !isChecked) return;

  const place = findIn([target], 'form').indexOf(own);
  afterwards(arrived => {
    const forms = findIn(arrived, 'form');
    const replacement = own.isConnected ? own : (only(forms) ?? forms[place]);
    if (replacement instanceof HTMLFormElement && (target.contains(own) || place >= 0 || own.contains(arrived[0]))) {
      unsavedGroups.add(replacement);
    }

    // Until it has settled, htmx gives a field the classes of the old one with its id.
    if (isRejected) setTimeout(noteRejected, 50, arrived, INVALID);
  });
}

function noteRejected(roots: Element[], marks: string) {
  for (const mark of findIn(roots, marks)) if (mark.closest('form,tr,li')) unsavedGroups.add(groupOf(mark));
}

/** A morph keeps the elements, and gives them the server's values. */
export function forgetOverwritten(root: Element, kept: Element[] = []) {
  const isOverwritten = (part: Element) => root.contains(part) && !kept.some(outer => outer.contains(part));
  for (const group of unsavedGroups) if (isOverwritten(group)) unsavedGroups.delete(group);
  for (const field of edits.keys()) {
    const isAsRendered = !isControl(field) || stateOf(field as Control) === defaultOf(field as Control);
    if (isAsRendered && isOverwritten(field)) edits.delete(field);
  }
}
