// Rule 2: what the user types during their own request is copied to the new field, with its caret and the focus.
import { adapter, hooks } from '../../page';
import { isNavigation } from '../../rules/leaving';
import { defaultOf, isBox, setState, stateOf, withSiblingRadios, type Control } from '../../support/forms';
import { listenFirst } from '../../support/listeners';
import { applies } from '../../support/scope';
import type { Swap } from '../../swap';
import { edits, groupOf, isControl, isUnsaved, type Edit } from '../unsaved/edits';
import { belongsToWidget } from '../unsaved/records';
import { carriedBy, isRejection, saves } from '../unsaved/saves';
import { freshOf, planAround } from './around';
import { noteCaret } from './caret';
import { pairFields } from './same_field';

/** Our own events for a value that a request has carried already. The app's scripts hear them, and htmx does not. */
const eventsOfSentValues = new WeakSet<Event>();
let composing: EventTarget | null = null;

export function keepTyping() {
  listenFirst('compositionstart', (_, { target }) => (composing = target));
  listenFirst('compositionend', () => (composing = null));
  hooks.onTrigger.add((_, event) => eventsOfSentValues.has(event!));
  hooks.beforeSwap.add(swap => isGuarded(swap) && !swap.isDropped && !swap.instead && keepUnfinishedField(swap));
  hooks.beforeChange.add((swap, afterwards) => {
    const drafts = isGuarded(swap) ? draftsIn(swap) : [];
    if (!drafts.length) return;

    const findReplacements = pairFields(swap, drafts);
    const copies = drafts.map(planCopy);
    afterwards(arrived => findReplacements(arrived).forEach((replacement, i) => copies[i](replacement)));
  });
}

const isGuarded = ({ replaces, exchange, target }: Swap) =>
  replaces !== 'nothing' && !isNavigation(exchange) && applies('input', target);

/** A composition or half a date cannot be copied. */
function keepUnfinishedField(swap: Swap) {
  const field = document.activeElement as Control;
  if (!field || !swap.target.contains(field) || !(field === composing || field.validity?.badInput)) return;

  const fresh = freshOf(swap);
  const [replacement] = fresh ? pairFields(swap, [field])([fresh]) : [];
  if (replacement && replacement !== 'other') swap.instead = planAround(swap, fresh!, [field], () => replacement)?.run;
}

function draftsIn({ target, exchange, cause, isMain }: Swap): Control[] {
  const carried = carriedBy(exchange);
  // Saving one row is no reason to discard the draft in another. Cancel, or any GET of the user's, does discard it.
  const sparesOthers = cause !== 'user' || (exchange!.method !== 'GET' && !!carried?.sources.size);
  const isDraft = (field: Control, edit: Edit) => {
    if (exchange && edit.time > exchange.leftAt) return true;
    // "New customer" is there to choose that customer in the form beneath, whatever was chosen before.
    if (!isMain && exchange?.dialog?.contains(field) === false && edit.group.contains(target) && edit.group !== target)
      return false;
    // No server can echo a file.
    if (carried?.has(field)) return field.type === 'file' && (isRejection(exchange!) || !saves(exchange!, edit.group));
    return sparesOthers && isUnsaved(field, edit) && (cause !== 'user' || !edit.group.contains(exchange!.element));
  };

  const fields = [...edits].filter(([field]) => target.contains(field) && (isControl(field) || belongsToWidget(field)));
  return (fields as [Control, Edit][]).filter(([field, edit]) => isDraft(field, edit)).map(([field]) => field);
}

/** Notes the field as it is before the swap. */
function planCopy(field: Control): (replacement: Control | 'other' | undefined) => void {
  const [edit, state, files] = [edits.get(field)!, stateOf(field), (field as HTMLInputElement).files];
  const putCaret = field === document.activeElement ? noteCaret(field) : undefined;
  const oldDefault = defaultOf(field);

  return replacement => {
    // A morph has made the element another record's, with the text still in it.
    if (replacement === 'other') return void (setState(field, defaultOf(field)), edits.delete(field));
    if (!replacement || !offers(replacement, state)) return;
    const isUntouched = replacement === field && stateOf(field) === state;
    edits.delete(field);
    edits.set(replacement, Object.assign(edit, { group: groupOf(replacement) }));
    if (defaultOf(replacement) !== oldDefault) edit.saved = defaultOf(replacement);
    if (isUntouched && defaultOf(replacement) === oldDefault) return;

    // Before the value is there, or htmx 2 would take it for unchanged.
    const listening = adapter().whenListening(replacement);
    const copy = () => (files ? ((replacement as HTMLInputElement).files = files) : setState(replacement, state));
    copy();
    putCaret?.(replacement);
    // Alpine starts in a microtask, and gives the field the value that the server has rendered.
    queueMicrotask(() => stateOf(replacement) !== state && (copy(), putCaret?.(replacement)));
    void listening.then(() => tellOf(replacement, edit));
  };
}

/** A dependent list may have lost the option that was chosen. */
function offers(control: Control, state: string): boolean {
  const options = control instanceof HTMLSelectElement && [...control.options].map(option => option.value);
  return !options || !state || state.split('\0').every(value => options.includes(value));
}

/** With the events that the browser would have fired for the new field. */
function tellOf(field: Control, edit: Edit) {
  if (field.type === 'radio' && withSiblingRadios(field).some(radio => radio !== field && stateOf(radio) === 'true'))
    return;
  function fire(type: string) {
    const [event, { time }] = [new Event(type, { bubbles: true }), edit];
    if (edit.sent.at(-1) === stateOf(field)) eventsOfSentValues.add(event);
    field.dispatchEvent(event);
    edit.time = time;
  }

  fire('input');
  const isBeingTypedIn = field === document.activeElement && !isBox(field) && !field.matches('select,[type=file]');
  if (!isBeingTypedIn) return fire('change');

  // The browser fires one only if the user types on.
  const leaving = new AbortController();
  field.addEventListener('change', () => leaving.abort(), leaving);
  field.addEventListener('blur', () => field.isConnected && fire('change'), { once: true, signal: leaving.signal });
}
