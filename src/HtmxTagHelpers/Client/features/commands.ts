// Runs what Response.Htmx() asks for after the swap.
import type { Exchange } from '../exchange';
import { hooks } from '../page';
import { COMMANDS_EVENT, type Command } from '../settings';
import { find } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { runOn } from './element_commands';
import { changeState } from './state/changes';
import { hasToasts, placeToasts, showToast } from './toasts';

/** A listener of the app may cancel the swap, and with it the event. */
const LONGEST_WAIT = 2000;

/** htmx's event does not say which response it is from, so each is known by its commands. */
const awaited = new Set<{ exchange: Exchange; commands: string; end(): void }>();

/** The stream whose message is firing its events. */
let streaming: Exchange | undefined;

export function asMessageOf(stream: Exchange, fireEvents: () => void) {
  streaming = stream;
  try {
    fireEvents();
  } finally {
    streaming = undefined;
  }
}

export function runCommands() {
  hooks.onBody.add(expectCommands);
  listenFirst<{ commands: Command[] }>(COMMANDS_EVENT, ({ commands }) => {
    const sender = [...awaited].find(one => one.commands === JSON.stringify(commands));
    awaited.delete(sender!);
    const exchange = streaming ?? sender?.exchange;
    // In a task of its own, so that htmx has enabled its elements again.
    setTimeout(() => run(commands, exchange).finally(sender?.end));
  });
  listenFirst('close', placeToasts);
  // The app's own showModal() makes a standing toast inert. It always moves the focus into its dialog.
  listenFirst('focusin', () => hasToasts() && placeToasts());
}

export async function run(commands: Command[], exchange?: Exchange) {
  for (const command of commands) {
    try {
      const [name, argument, kind] = command;
      if (name === 'toast') showToast(argument, kind);
      else if (name.endsWith('State')) changeState(command);
      else if (!isSkipped(command, exchange) && !(await runOn(name, argument, exchange?.dialog)))
        hooks.onMissedCommand.run(name, argument);
    } catch (error) {
      // No command stops the next: the toast still says that it was saved.
      reportError(error);
    }

    placeToasts();
  }
}

function isSkipped([name, selector]: Command, exchange?: Exchange): boolean {
  const element = selector ? find(selector) : exchange?.dialog;
  return !!element && !!exchange && !!hooks.beforeCommand.run(name, element, exchange);
}

function expectCommands(exchange: Exchange) {
  const events = ['HX-Trigger-After-Settle', 'HX-Trigger'].map(exchange.header);
  const json = events.find(header => header?.startsWith('{') && header.includes(`"${COMMANDS_EVENT}"`));
  if (!json) return;

  const { commands } = (JSON.parse(json) as Record<string, { commands: Command[] } | undefined>)[COMMANDS_EVENT] ?? {};
  exchange.commandsDone = new Promise<void>(end => {
    const sender = { exchange, commands: JSON.stringify(commands), end };
    awaited.add(sender);
    setTimeout(() => awaited.delete(sender) && end(), LONGEST_WAIT);
  });
}
