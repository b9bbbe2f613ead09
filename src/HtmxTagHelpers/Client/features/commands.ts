// Runs what Response.Htmx() asks for after the swap.
import type { Command } from '../settings';
import { listenFirst } from '../support/listeners';
import { load } from '../support/loading';
import { changeState } from './state/changes';
import { placeToasts, showToast } from './toasts';

export const COMMANDS_EVENT = 'htmx-commands';

/** The server sends an element with this attribute for a main content that is empty on purpose. */
export const BLANK = 'data-htmx-blank';

export function runCommands() {
  // In a task of its own, so that htmx has enabled its elements again.
  listenFirst<{ commands: Command[] }>(COMMANDS_EVENT, ({ commands }) => setTimeout(run, 0, commands));
  listenFirst('close', placeToasts);
}

export async function run(commands: Command[]) {
  for (const command of commands) {
    const [name, argument, kind] = command;
    if (name === 'toast') showToast(argument, kind);
    else if (name.endsWith('State')) changeState(command);
    else await (await load<typeof import('../bundles/on_demand/commands')>('commands')).runOn(name, argument);
    placeToasts();
  }
}

export function removeBlanks() {
  for (const blank of document.querySelectorAll(`[${BLANK}]`)) blank.remove();
}
