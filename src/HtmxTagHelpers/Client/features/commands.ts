// Runs what Response.Htmx() asks for after the swap.
import { hooks } from '../page';
import type { Command } from '../settings';
import { find, report } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { load } from '../support/loading';
import { changeState } from './state/changes';
import { placeToasts, showToast } from './toasts';

export const COMMANDS_EVENT = 'htmx-commands';

export function runCommands() {
  // In a task of its own, so that htmx has enabled its elements again.
  listenFirst<{ commands: Command[] }>(COMMANDS_EVENT, ({ commands }) => setTimeout(run, 0, commands));
  hooks.answer.add(({ header }) => run(JSON.parse(header('HX-State-Changes') ?? '[]') as Command[]));
  listenFirst('close', placeToasts);
}

export async function run(commands: Command[]) {
  for (const command of commands) {
    const [name, argument, kind] = command;
    if (name === 'toast') showToast(argument, kind);
    else if (name.endsWith('State')) changeState(command);
    else await runOnElement(name, argument);
    placeToasts();
  }
}

async function runOnElement(name: string, selector: string) {
  const element = find(selector);
  if (name === 'focus' && element) element.focus();
  else if (name === 'closeDialog' && element instanceof HTMLDialogElement) element.close();
  else if (name === 'openDialog' && element instanceof HTMLDialogElement) element.showModal();
  // A field named reset would hide the form's own method.
  else if (name === 'resetForm' && element instanceof HTMLFormElement) HTMLFormElement.prototype.reset.call(element);
  else if (!(await driveOtherModal(name, element))) report(`${name} found no fitting element for ${selector}`);
}

async function driveOtherModal(name: string, element: Element | null): Promise<boolean> {
  if (!name.endsWith('Dialog')) return false;
  const modals = await load<typeof import('../bundles/on_demand/modals')>('modals');
  return modals.driveBootstrapModal(element, name === 'openDialog');
}

/** The server sends this for a main content that is empty on purpose. */
export const BLANK = 'data-htmx-blank';

export function removeBlanks() {
  for (const blank of document.querySelectorAll(`[${BLANK}]`)) blank.remove();
}
