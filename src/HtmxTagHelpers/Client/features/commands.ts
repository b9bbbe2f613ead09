// Runs what Response.Htmx() asks for after the swap.
import type { Command } from '../settings';
import { find, report } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { placeToasts, showToast } from './toasts';

export const COMMANDS_EVENT = 'htmx-commands';

export function runCommands() {
  // In a task of its own, so that htmx has enabled its elements again.
  listenFirst<{ commands: Command[] }>(COMMANDS_EVENT, ({ commands }) => setTimeout(run, 0, commands));
  listenFirst('close', placeToasts);
}

export function run(commands: Command[]) {
  for (const [name, argument, kind] of commands) {
    if (name === 'toast') showToast(argument, kind);
    else runOnElement(name, argument);
    placeToasts();
  }
}

function runOnElement(name: string, selector: string) {
  const element = find(selector);
  if (name === 'focus' && element) element.focus();
  else if (name === 'closeDialog' && element instanceof HTMLDialogElement) element.close();
  else if (name === 'openDialog' && element instanceof HTMLDialogElement) element.showModal();
  // A field named reset would hide the form's own method.
  else if (name === 'resetForm' && element instanceof HTMLFormElement) HTMLFormElement.prototype.reset.call(element);
  else report(`${name} found no fitting element for ${selector}`);
}

/** The server sends this for a main content that is empty on purpose. */
export function removeBlanks() {
  for (const blank of document.querySelectorAll('[data-htmx-blank]')) blank.remove();
}
