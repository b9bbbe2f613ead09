// Brings toasts and state to the tab that asked, across any redirect, and recovers if the page is left standing.
import type { Exchange } from '../exchange';
import { adapter, hooks, settings } from '../page';
import { leavesPage, TIME_TO_LEAVE } from '../rules/leaving';
import type { Command } from '../settings';
import { readCookie } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { loadIfOnlyScrolled, reachAnchorAfterReload } from './anchors';
import { run } from './commands';
import { placeToasts } from './toasts';
import { tab } from './tokens/script_header';
import { COOKIE, decode, forgetKept, keepForNextPage, readKept } from './waiting_toasts';

/** Whether a page that has stayed shows the toasts that were kept for the next one. */
let hasShownKept = false;

export function outlastRedirects() {
  reachAnchorAfterReload();
  listenFirst('DOMContentLoaded', () => {
    run([...readKept(), ...(settings.commands ?? []), ...takeCookie(COOKIE)]);
    forgetKept();
    placeToasts();
  });

  // Before the swap and the events, whose requests may include the state.
  hooks.onHeaders.add(exchange =>
    deliver(JSON.parse(exchange.header('HX-State-Changes') ?? '[]') as Command[], exchange),
  );
  hooks.onBody.add(exchange => deliver(commandsInBody(exchange), exchange));

  hooks.onSend.add(forgetShown);
  hooks.onEnd.add(exchange => {
    deliver(takeCookie(`${COOKIE}-${tab}`), exchange);
    placeToasts();
    if (leavesPage(exchange)) setTimeout(recover, TIME_TO_LEAVE);
    // Its toasts have been kept for a page that is not coming.
    if (exchange.isIgnored && leavesPage({ header: exchange.header })) showKept();
    if (leavesPage(exchange) && exchange.header('HX-Load')) loadIfOnlyScrolled(exchange.header('HX-Redirect')!);
  });
}

/** The toasts stay kept for a next page that is merely slow. Another request or navigation shows that none is coming. */
function recover() {
  adapter().endIndicators();
  void run(readKept());
  hasShownKept = true;
  addEventListener('beforeunload', forgetShown, { once: true });
}

function showKept() {
  void run(readKept());
  forgetKept();
}

function forgetShown() {
  if (hasShownKept) forgetKept();
  hasShownKept = false;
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
