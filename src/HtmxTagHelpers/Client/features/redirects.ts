// Brings toasts and state to the tab that asked, across any redirect, and recovers if the page is left standing.
import type { Exchange } from '../exchange';
import { hooks, settings } from '../page';
import type { Command } from '../settings';
import { readCookie } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { load } from '../support/loading';
import { run } from './commands';
import { placeToasts } from './toasts';
import { tab } from './tokens/script_header';
import { COOKIE, decode, forgetKept, keepForNextPage, readKept } from './waiting_toasts';

/** No browser says that a navigation has ended in a download, so a page that is still here by then has stayed. */
const TIME_TO_LEAVE = 2000;

export function outlastRedirects() {
  listenFirst('DOMContentLoaded', () => {
    run([...readKept(), ...(settings.commands ?? []), ...takeCookie(COOKIE)]);
    forgetKept();
    placeToasts();
  });

  // Before the swap and the events, whose requests may include the state.
  hooks.answer.add(exchange => deliver(JSON.parse(exchange.header('HX-State-Changes') ?? '[]') as Command[], exchange));
  hooks.arrive.add(exchange => deliver(commandsInBody(exchange), exchange));

  hooks.finish.add(exchange => {
    deliver(takeCookie(`${COOKIE}-${tab}`), exchange);
    placeToasts();
    if (leavesPage(exchange)) setTimeout(() => loadRelease().then(module => module.release(run)), TIME_TO_LEAVE);
    if (exchange.header('HX-Load'))
      void loadRelease().then(module => module.loadIfOnlyScrolled(exchange.header('HX-Redirect')!));
  });
}

const loadRelease = () => load<typeof import('../bundles/on_demand/release')>('release');

function leavesPage({ header }: Exchange): boolean {
  return !!header('HX-Redirect') || header('HX-Refresh') === 'true';
}

function deliver(commands: Command[], exchange: Exchange) {
  if (!leavesPage(exchange)) run(commands);
  else if (commands.length) keepForNextPage(commands);
}

/** Those that are too long for a proxy's headers stand between two copies of a random word. */
function commandsInBody({ header, body }: Exchange): Command[] {
  const mark = header('HX-Commands');
  return decode(mark ? body.text.split(mark)[1] : '');
}

/** One that starts with "z." is compressed, and the server hands it over. */
function takeCookie(name: string): Command[] {
  const cookie = readCookie(name);
  if (!cookie || cookie.startsWith('z.')) return [];

  document.cookie = `${name}=;path=/;max-age=0`;
  return decode(decodeURIComponent(cookie));
}
