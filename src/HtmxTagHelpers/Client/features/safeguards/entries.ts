// What the user has entered, and how much of that the server has.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { fieldsOf, formOf } from '../fields';
import { now } from './causes';
import { CONTROLS, fieldKeys, isBox, type Control } from './identity';

/** A field's text, whether it is ticked, or its chosen options or files. */
export type State = string;

export interface Entry {
  state: State;
  time: number;
  /** The state that the server is known to have. */
  accepted: State;
  /** The moment of the last input and change event. */
  events: Record<string, number>;
  /** The moment of the last request that carried it. */
  lastSent?: number;
  /** Each state that a request has carried. The answer to another form's request may show any of them. */
  sentStates: Set<State>;
  /** How many of those requests have not ended. */
  underWay: number;
}

export const entries = new Map<Control, Entry>();

/** Their defaults are the user's text, which the server has not kept. */
export const rejectedForms = new WeakSet<Element>();

const sent = new WeakMap<Exchange, { byKey: Map<string, State>; ofEntries: [Entry, State][] }>();

export function followEntries() {
  for (const type of ['input', 'change']) listenFirst(type, (_, { target }) => noteEntry(target as Element, type));
  addEventListener('reset', ({ target, defaultPrevented }) => defaultPrevented || forgetForm(target as Element));
  hooks.prepare.add(noteSent);
  hooks.send.add(exchange => countUnderWay(exchange, 1));
  hooks.finish.add(exchange => countUnderWay(exchange, -1));
  hooks.answer.add(exchange => exchange.status < 400 && noteAccepted(exchange));
}

export function stateOf(control: Control): State {
  if (control instanceof HTMLSelectElement) return valuesOf([...control.selectedOptions]);
  return isBox(control) ? `${control.checked}` : control.value;
}

export function defaultOf(control: Control): State {
  if (!(control instanceof HTMLSelectElement))
    return isBox(control) ? `${control.defaultChecked}` : control.defaultValue;

  const options = [...control.options];
  const chosen = options.filter(option => option.defaultSelected);
  return valuesOf(chosen.length || control.multiple ? chosen : options.filter(option => !option.disabled).slice(0, 1));
}

const valuesOf = (options: HTMLOptionElement[]) => options.map(option => option.value).join('\0');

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

/** What a request has sent for the field with this key, if anything. */
export function sentState(exchange: Exchange | undefined, key: string): State | undefined {
  return sent.get(exchange!)?.byKey.get(key);
}

/** The fields that hold something which the server lacks, or may lack: a box that is unticked while its tick is being saved. */
export function unsentFields(): Control[] {
  for (const control of entries.keys()) if (!control.isConnected) entries.delete(control);
  const isUnsent = ([control, { accepted, underWay }]: [Control, Entry]) => underWay || stateOf(control) !== accepted;
  return [...entries].filter(isUnsent).map(([control]) => control);
}

/** Ticking a radio button changes its whole group, with an event for only one. */
export function groupOf(control: Control): Control[] {
  if (control.type !== 'radio') return [control];
  return [...document.getElementsByName(control.name)].filter(
    other => (other as Control).form === control.form,
  ) as Control[];
}

function noteEntry(target: Element, type: string) {
  if (!target.matches?.(CONTROLS)) return;

  for (const control of groupOf(target as Control)) {
    const entry = entries.get(control) ?? {
      state: defaultOf(control),
      time: 0,
      accepted: defaultOf(control),
      events: {},
      sentStates: new Set(),
      underWay: 0,
    };
    // The change event of a text field follows its input, and enters nothing.
    if (type === 'input' || entry.state !== stateOf(control)) entry.time = now();
    entry.state = stateOf(control);
    if (control === target) entry.events[type] = now();
    entries.set(control, entry);
  }
}

function forgetForm(form: Element) {
  rejectedForms.delete(form);
  for (const control of entries.keys()) if (control.form === form) entries.delete(control);
}

function noteSent(exchange: Exchange) {
  const values = exchange.values as FormData;
  const keyOf = fieldKeys();

  // An unticked box sends nothing, and says so by that. Not so below an element that merely polls.
  const { element } = exchange;
  const isMeant = (box: Control) => box === element || !element.contains(box) || box.form === formOf(element);
  const fields = fieldsOf(exchange).filter(
    field =>
      field.matches(CONTROLS) &&
      (values.get(field.name) !== null || (isBox(field) && !field.checked && isMeant(field))),
  );
  const controls = [...new Set(fields.flatMap(groupOf))];
  const edited = controls.filter(control => entries.has(control));
  for (const control of edited) {
    entries.get(control)!.lastSent = now();
    entries.get(control)!.sentStates.add(stateOf(control));
  }
  sent.set(exchange, {
    byKey: new Map(controls.map(control => [keyOf(control), stateOf(control)])),
    ofEntries: edited.map(control => [entries.get(control)!, stateOf(control)]),
  });
}

function countUnderWay(exchange: Exchange, change: number) {
  if (exchange.method !== 'GET') for (const [entry] of sent.get(exchange)?.ofEntries ?? []) entry.underWay += change;
}

function noteAccepted(exchange: Exchange) {
  for (const [entry, state] of sent.get(exchange)?.ofEntries ?? []) entry.accepted = state;
  if (exchange.method !== 'GET') rejectedForms.delete(formOf(exchange.element)!);
}
