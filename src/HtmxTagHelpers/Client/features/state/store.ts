// Format 1 of the stored state, which docs/state.md describes. Users' browsers hold it, so it never changes:
// another format gets another name.
import { report } from '../../support/dom';

export type Lifetime = 'tab' | 'persistent';

/** Whose state it is: the user's, in the app at this path base. */
export interface Scope {
  /** The name that format 1 stores, a dot, and a name that tells namesakes apart. */
  user: string;
  path: string;
}

/** A key in lower case, and its fields as a query. */
type Entry = [key: string, fields: string];

interface Stored {
  user: string;
  /** The one that was set last is last. */
  entries: Entry[];
}

const MOST_KEYS = 50;
const LONGEST_VALUE = 2000;

const nameFor = (path: string) => `htmx-state:1:${path}`;
const ownerNameFor = (path: string) => `htmx-state-owner:${path}`;
const shortName = (user: string) => user.split('.')[0];
const storageFor = (lifetime: Lifetime) => (lifetime === 'tab' ? sessionStorage : localStorage);

/** What storage has refused lasts as long as the page. */
const refused = { tab: new Map<string, Stored>(), persistent: new Map<string, Stored>() };

export function readValue(scope: Scope, lifetime: Lifetime, key: string): string | undefined {
  return entriesOf(scope, lifetime).find(([stored]) => stored === key)?.[1];
}

/** Without fields, it removes the key. */
export function writeValue(scope: Scope, lifetime: Lifetime, key: string, fields?: string) {
  const entries = entriesOf(scope, lifetime);
  const others = entries.filter(([stored]) => stored !== key);
  if (fields === undefined && others.length === entries.length) return;

  if (fields !== undefined && others.length >= MOST_KEYS) {
    const [[oldest]] = others.splice(0, others.length - MOST_KEYS + 1);
    report(`the state '${oldest}' was dropped for '${key}', because ${MOST_KEYS} keys are kept`);
  }

  const stored: Stored = { user: scope.user, entries: fields === undefined ? others : [...others, [key, fields]] };
  refused[lifetime].delete(scope.path);
  if (trySave(scope.path, lifetime, stored)) return;

  console.warn(`HtmxTagHelpers: storage is blocked or full, so the state '${key}' ends with this page`);
  refused[lifetime].set(scope.path, stored);
  // The next page must not find the value from before.
  trySave(scope.path, lifetime, { user: scope.user, entries: others.filter(entry => isSaved(scope, lifetime, entry)) });
}

function entriesOf({ user, path }: Scope, lifetime: Lifetime): Entry[] {
  const stored = refused[lifetime].get(path) ?? load({ user, path }, lifetime);
  return stored?.user === user ? stored.entries : [];
}

function isSaved({ user, path }: Scope, lifetime: Lifetime, [key, fields]: Entry): boolean {
  const saved = load({ user, path }, lifetime);
  return saved?.user === user && saved.entries.some(entry => entry[0] === key && entry[1] === fields);
}

/** State with no owner beside it, as older releases have stored it, is the first user's who has its name. */
function load(asker: Scope, lifetime: Lifetime): Stored | undefined {
  try {
    const storage = storageFor(lifetime);
    const { user, entries } = JSON.parse(storage.getItem(nameFor(asker.path))!) as Stored;
    const owner = storage.getItem(ownerNameFor(asker.path)) ?? '';
    if (shortName(owner) === user) return { user: owner, entries: entries.filter(isEntry) };
    if (shortName(asker.user) !== user) return;

    const claimed = { user: asker.user, entries: entries.filter(isEntry) };
    trySave(asker.path, lifetime, claimed);
    return claimed;
  } catch {
    // It is blocked, empty, damaged, or not ours.
  }
}

function isEntry(entry: unknown): boolean {
  const isPair = Array.isArray(entry) && entry.length === 2 && entry.every(part => typeof part === 'string');
  return isPair && entry[1].length <= LONGEST_VALUE;
}

function trySave(path: string, lifetime: Lifetime, { user, entries }: Stored): boolean {
  try {
    const storage = storageFor(lifetime);
    if (entries.length) {
      storage.setItem(nameFor(path), JSON.stringify({ user: shortName(user), entries }));
      storage.setItem(ownerNameFor(path), user);
    } else {
      for (const name of [nameFor(path), ownerNameFor(path)]) storage.removeItem(name);
    }

    return true;
  } catch {
    return false;
  }
}
