// What was entered after a request left stays, if the server was silent on that field.
import { hooks } from '../../page';
import { having, ownAttribute } from '../../support/attributes';
import { formOf } from '../fields';
import { isNavigation, type Cause } from './causes';
import { defaultOf, entries, rejectedForms, sentState, setState, stateOf, type State } from './entries';
import { focusBeforeSwap } from './focus_watch';
import { CONTROLS, fieldKeys, fieldsWith, formAround, isBox, only, requestOf, type Control } from './identity';
import { invalidFieldsOf } from './invalid_fields';
import { followAttributes, isParked, park, putBack } from './parking';
import { applies, isPreserved } from './scope';
import { findIn, swapHooks, type Arrived, type Swap } from './swaps';

/** A field as it was before the swap. */
interface Before {
  control: Control;
  key: string;
  oldDefault: State;
  form: Element | null;
  /** Whether nothing else in the old content has its key, and something ties it to one record. */
  isCertain: boolean;
  /** The nearest element with a request, which may listen for the field's events. */
  sender: Element | null;
  standIn?: Control;
}

const SENDERS = having('get', 'post', 'put', 'patch', 'delete');

const waitingEvents: (() => void)[] = [];

export function keepInput() {
  swapHooks.begin.add((swap, afterwards) => {
    if (isNavigation(swap.cause)) return;

    const fields = fieldsAtStake(swap).map(control => describe(control, swap));
    const focused = fields.find(({ control }) => control === document.activeElement && !isBox(control));
    if (focused?.isCertain && !swap.isDelayed) focused.standIn = park(focused.control, swap, true);

    const findInvalid = invalidFieldsOf(swap);
    afterwards(arrived => {
      for (const field of fields) restore(field, swap, arrived);
      noteRejectedForms(swap.cause, findInvalid(arrived));
    });
  });
  hooks.content.add(() => waitingEvents.splice(0).forEach(fire => fire()));
}

/** During a delay, the user may still turn to any field. */
function fieldsAtStake({ target, isDelayed }: Swap): Control[] {
  const active = document.activeElement;
  const touched = [...entries.keys(), ...(active?.matches(CONTROLS) ? [active as Control] : [])];
  const near = isDelayed && active && formAround(active) ? findIn<Control>([formAround(active)!], CONTROLS) : [];
  return [...new Set([...touched, ...near])].filter(
    control => target.contains(control) && applies('input', control) && !isPreserved(control) && !isParked(control),
  );
}

function describe(control: Control, { target, cause }: Swap): Before {
  const key = fieldKeys()(control);
  const entry = entries.get(control);
  if (entry) entry.state = stateOf(control);

  // A lone field with no form and no URL may be the next record's, unless this very request is about it.
  const hasRecord =
    formAround(control) || requestOf(control) || cause.isPages || sentState(cause.exchange, key) !== undefined;
  const isCertain = !!hasRecord && fieldsWith(key, control, [target]).length === 1;
  return {
    control,
    key,
    oldDefault: defaultOf(control),
    form: formAround(control),
    isCertain,
    sender: control.closest(SENDERS),
  };
}

function restore(field: Before, swap: Swap, arrived: Arrived) {
  const { control, key, standIn } = field;
  const entry = entries.get(control);
  const typed = entry?.state ?? stateOf(control);
  const twin = field.isCertain ? only(fieldsWith(key, control, arrived)) : undefined;
  const leftInPlace = standIn ?? control;

  // A morph may have made the element another record's, with the text still in it.
  if (leftInPlace.isConnected && leftInPlace !== twin && fieldKeys()(leftInPlace) !== key) {
    setState(leftInPlace, defaultOf(leftInPlace));
  }
  if (!twin) {
    const isStillThere = leftInPlace.isConnected && fieldKeys()(leftInPlace) === key;
    if (standIn) putBack(control, isStillThere ? standIn : undefined);
    if (!isStillThere) entries.delete(control);
    return;
  }

  const isUntouched = twin === leftInPlace && defaultOf(twin) === field.oldDefault && stateOf(twin) === typed;
  const stays = isUntouched || outlasts(field, twin, swap.cause);
  const state = stays ? typed : defaultOf(twin);
  const keepsNode = !!standIn || (!control.isConnected && control === focusBeforeSwap() && !isBox(control));
  const successor = keepsNode ? keepNode(control, twin) : twin;

  if (stays && twin.type === 'file' && !keepsNode)
    (twin as HTMLInputElement).files = (control as HTMLInputElement).files;
  setState(successor, state);
  entries.delete(control);
  if (!stays || !entry) return;

  if (!isUntouched) entry.accepted = defaultOf(successor);
  entries.set(successor, entry);
  if (field.sender?.isConnected === false) repeatUnheardEvents(successor, field.sender, swap.cause);
}

/** The server is silent on a field if it echoes what was sent, or leaves the default of one that was not. */
function outlasts(
  { control, key, oldDefault, form }: Before,
  twin: Control,
  { exchange, isPages, left }: Cause,
): boolean {
  const entry = entries.get(control);
  if (!entry) return false;
  if (isPages) return entry.state !== entry.accepted || entry.underWay > 0;

  // Saving one row is no reason to discard the draft in another. Cancel, or any GET, does discard it.
  const sender = exchange!.method === 'GET' ? null : formOf(exchange!.element);
  const sent = sentState(exchange, key);
  const isDraftElsewhere = sender && sent === undefined && form && form !== sender;
  const shown = defaultOf(twin);
  const isSilent =
    twin.type === 'file' || shown === (sent ?? oldDefault) || (!!isDraftElsewhere && entry.sentStates.has(shown));
  return (entry.time > left || !!isDraftElsewhere) && isSilent && offers(twin, entry.state);
}

/** A dependent list may have lost the option that was chosen. */
function offers(control: Control, state: State): boolean {
  const options = control instanceof HTMLSelectElement && [...control.options].map(option => option.value);
  return !options || !state || state.split('\0').every(value => options.includes(value));
}

function keepNode(control: Control, twin: Control): Control {
  const wasRemoved = !control.isConnected;
  const state = stateOf(control);
  const isSame = (node: Node, i: number) => node.isEqualNode(control.childNodes[i]);
  const hasSameContent = twin.childNodes.length === control.childNodes.length && [...twin.childNodes].every(isSame);
  if (!hasSameContent) control.replaceChildren(...twin.cloneNode(true).childNodes);
  putBack(control, twin);
  followAttributes(control, twin);
  setState(control, state);
  swapHooks.takeIn.run(control);
  if (wasRemoved) control.focus({ preventScroll: true });
  return control;
}

/** A form that posts on change may have been replaced while such an event waited for its delay or its turn. */
function repeatUnheardEvents(control: Control, sender: Element, { left }: Cause) {
  const trigger = ownAttribute(sender, 'trigger') ?? (sender.matches(CONTROLS) ? 'change' : '');
  const { events, lastSent = 0 } = entries.get(control)!;
  for (const type of Object.keys(events).filter(
    type => trigger.includes(type) && events[type] > Math.max(lastSent, left),
  )) {
    waitingEvents.push(() => control.dispatchEvent(new Event(type, { bubbles: true })));
  }
}

function noteRejectedForms({ exchange, isPages }: Cause, invalidFields: Element[]) {
  if (isPages || exchange!.method === 'GET') return;
  for (const field of invalidFields) if (formAround(field)) rejectedForms.add(formAround(field)!);
}
