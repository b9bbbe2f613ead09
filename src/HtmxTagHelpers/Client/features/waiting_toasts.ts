// Toasts and state on their way to the next page of this tab.
import type { Command } from '../settings';
import { inStorage } from '../support/storage';

/** The name of the cookie that any tab's next page takes, and of the item in this tab's storage. */
export const COOKIE = 'htmx-toasts';

const LIFETIME = 60_000;

export function decode(base64?: string): Command[] {
  try {
    const bytes = Uint8Array.from(atob(base64!), letter => letter.charCodeAt(0));
    const commands = JSON.parse(new TextDecoder().decode(bytes)) as Command[];
    return commands.filter(([name]) => name === 'toast' || name.endsWith('State'));
  } catch {
    // There is none, or it is not ours.
    return [];
  }
}

export function keepForNextPage(commands: Command[]) {
  const json = JSON.stringify([...readKept(), ...commands]);
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(json)));
  try {
    sessionStorage.setItem(COOKIE, `${Date.now() + LIFETIME} ${base64}`);
  } catch {
    document.cookie = `${COOKIE}=${encodeURIComponent(base64)};path=/;max-age=60;samesite=lax`;
  }
}

export function readKept(): Command[] {
  const [until, base64] = inStorage(storage => storage.getItem(COOKIE))?.split(' ') ?? [];
  return Number(until) > Date.now() ? decode(base64) : [];
}

export function forgetKept() {
  inStorage(storage => storage.removeItem(COOKIE));
}
