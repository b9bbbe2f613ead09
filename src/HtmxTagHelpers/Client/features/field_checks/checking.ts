// hx-validate-fields: asks the server when the user leaves a changed field. Only the latest check of a form counts.
import { hooks } from '../../page';
import { formOf, isSubmit, stateOf, type Control } from '../../support/forms';
import { listenFirst } from '../../support/listeners';
import { isControl } from '../unsaved/edits';
import { askServer } from './asking';
import { showMessage } from './messages';

interface Checks {
  /** Each is looked at again, since a change of one field can mend another. */
  fields: Set<Control>;
  running: AbortController;
}

const changed = new WeakSet<Control>();
const checks = new WeakMap<Element, Checks>();

/** A message that moves the button between a press and its release would lose the click. */
let released: Promise<unknown> | undefined;

export function checkFields() {
  listenFirst('input', (_, { target }) => isChecked(target) && changed.add(target));
  listenFirst('change', (_, { target }) => {
    if (!isChecked(target)) return;
    changed.add(target);
    // A widget such as tom-select changes a field that never has the focus.
    if (document.activeElement !== target) leave(target);
  });
  listenFirst('focusout', (_, { target }) => isChecked(target) && leave(target));
  listenFirst('pointerdown', () => hasSuchForm() && (released = new Promise(waitForRelease)));

  // A submit's own result is the newer one, also against a check that began while it ran.
  for (const type of ['submit', 'reset']) listenFirst(type, (_, { target }) => forget(target as Element));
  hooks.onBody.add(exchange => isSubmit(exchange) && forget(formOf(exchange.element)!));
}

const hasSuchForm = () => !!document.querySelector('form[data-htmx-validate-fields]');

function isChecked(target: EventTarget | null): target is Control {
  const isField = target instanceof Element && (isControl(target) || target.matches('input[type=hidden]'));
  return (
    isField && target.matches('[name]:not([type=file])') && !!formOf(target)?.hasAttribute('data-htmx-validate-fields')
  );
}

function waitForRelease(end: (value?: unknown) => void) {
  const waiting = new AbortController();
  function release() {
    waiting.abort();
    // In a task of its own, after the click.
    setTimeout(end);
  }

  // A select's list and a context menu can swallow the release, so a key ends the wait too.
  for (const type of ['pointerup', 'pointercancel', 'keydown'])
    addEventListener(type, release, { capture: true, signal: waiting.signal });
}

function forget(form: Element) {
  checks.get(form)?.running.abort();
  checks.delete(form);
}

function leave(field: Control) {
  if (changed.delete(field)) void check(field, formOf(field)!);
}

async function check(field: Control, form: HTMLFormElement) {
  const earlier = checks.get(form);
  earlier?.running.abort();
  const { fields, running } = {
    fields: (earlier?.fields ?? new Set<Control>()).add(field),
    running: new AbortController(),
  };
  checks.set(form, { fields, running });

  // A click on Save makes the check needless, and a field that a swap has taken away has lost the focus too.
  await released;
  if (running.signal.aborted || !field.isConnected) return;

  const sent = new Map([...fields].map(one => [one, stateOf(one)]));
  const messages = await askServer(form, running.signal);
  await released;
  if (!messages || running.signal.aborted) return;

  for (const [one, state] of sent) {
    if (one.form === form && stateOf(one) === state) showMessage(form, one.name, messages.get(one.name.toLowerCase()));
  }
}
