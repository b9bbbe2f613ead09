// Takes the toasts and state that waited in a cookie during a redirect, and recovers if the page is left standing.
import { hooks, settings } from '../page';
import type { Command } from '../settings';
import { readCookie } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { load } from '../support/loading';
import { run } from './commands';
import { placeToasts } from './toasts';

const COOKIE = 'htmx-toasts';

/** No browser says that a navigation has ended in a download, so a page that is still here by then has stayed. */
const TIME_TO_LEAVE = 2000;

let isLeaving = false;
let shownCookie: string | undefined;

export function outlastRedirects() {
  listenFirst('DOMContentLoaded', () => {
    run(settings.commands ?? []);
    takeWaiting();
  });

  hooks.send.add(removeShown);
  hooks.finish.add(({ header }) => {
    if (header('HX-Redirect') || header('HX-Refresh') === 'true') recoverLater();
    else if (!isLeaving) takeWaiting();
  });
}

function recoverLater() {
  isLeaving = true;
  setTimeout(() => {
    isLeaving = false;
    void load<typeof import('../bundles/on_demand/release')>('release').then(module => module.release());
    // The cookie stays for a next page that is merely slow. Another navigation shows that none is coming.
    showWaiting();
    addEventListener('beforeunload', removeShown, { once: true });
  }, TIME_TO_LEAVE);
}

function takeWaiting() {
  showWaiting();
  removeShown();
}

function showWaiting() {
  const cookie = readCookie(COOKIE);
  placeToasts();
  if (!cookie || cookie === shownCookie) return;

  shownCookie = cookie;
  const bytes = Uint8Array.from(atob(decodeURIComponent(cookie)), letter => letter.charCodeAt(0));
  const commands = JSON.parse(new TextDecoder().decode(bytes)) as Command[];
  run(commands.filter(([name]) => name === 'toast' || name.endsWith('State')));
}

function removeShown() {
  if (shownCookie && shownCookie === readCookie(COOKIE)) document.cookie = `${COOKIE}=;path=/;max-age=0`;
  shownCookie = undefined;
}
