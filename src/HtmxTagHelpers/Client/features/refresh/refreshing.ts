// Takes subscribers that have no request of their own from the page's address, and morphs them in place.
import { Body } from '../../body';
import { hooks } from '../../page';
import { sideHooks } from '../../side_hooks';
import { report } from '../../support/dom';
import { LIVE_HEADERS, LONGEST_WAIT, mayPass } from '../live/asking';
import { sameControl } from '../safeguards/successor';
import { introduceRequest } from '../tokens/script_header';
import { isStillInUse, leaveAlone, noteMorphed } from './in_use';

/** Leaves each element with the attribute hx-morph-skip as it is. */
export type Morph = (element: Element, fresh: Element) => Promise<void>;

/** The subscribers of which a part was left alone, and why. */
const behind = new Map<Element, Element[]>();

/** How many answers to htmx have landed. One that lands during a refresh may be newer than that. */
let landings = 0;

export function catchUpInTime() {
  hooks.receive.add(({ method }) => method !== 'GET' && ++landings);
  for (const type of ['focusout', 'change', 'reset', 'close']) addEventListener(type, () => setTimeout(catchUp), true);
  for (const hook of [hooks.finish, hooks.content]) hook.add(() => setTimeout(catchUp));
}

/** Tells whether it has failed in a way that is worth another try. */
export async function refreshWith(morph: Morph, elements: Element[]): Promise<boolean> {
  const [address, earlierLandings] = [addressOfTab(), landings];
  const { status, page } = await fetchPage(address);
  if (addressOfTab() !== address || landings !== earlierLandings) {
    for (const element of elements) sideHooks.catchUp.run(element);
    return false;
  }

  for (const element of elements) {
    const id = element.getAttribute('id');
    if (!id) report(`a subscriber with no request of its own needs an id: <${element.localName}>`);

    const fresh = page?.getElementById(id ?? '');
    if (fresh?.matches('[data-htmx-refresh]') && element.isConnected) await show(morph, element, fresh);
  }
  return mayPass(status);
}

const addressOfTab = () => location.href.split('#')[0];

/** No page after a redirect, as to the login page. */
async function fetchPage(address: string): Promise<{ status: number; page?: Document }> {
  try {
    const introduction = introduceRequest();
    const headers = { ...LIVE_HEADERS, Accept: 'text/html', 'HX-Script': introduction.header };
    const response = await fetch(address, { headers, redirect: 'manual', signal: AbortSignal.timeout(LONGEST_WAIT) });
    if (response.type === 'opaqueredirect') return { status: 302 };

    const header = (name: string) => response.headers.get(name);
    const body = new Body(header, await response.text());
    introduction.readAnswer({ header, status: response.status, body });
    return { status: response.status, page: response.ok && body.kind === 'html' ? body.parse() : undefined };
  } catch {
    return { status: 0 };
  }
}

async function show(morph: Morph, element: Element, fresh: Element) {
  const { reasons, isWhole, release } = leaveAlone(element, fresh);
  if (reasons.length) behind.set(element, reasons);
  else behind.delete(element);
  if (isWhole) return;

  const keepFocus = watchFocus(element);
  try {
    sideHooks.refresh.run();
    await morph(element, fresh);
  } finally {
    release();
  }
  noteMorphed(element);
  keepFocus();
}

/** Without ids, a morph may make the focused button the next row's Delete. */
function watchFocus(element: Element): () => void {
  const focused = document.activeElement as HTMLElement;
  if (
    !element.contains(focused) ||
    !focused.matches('button,a,input,select,textarea') ||
    focused.closest('[hx-morph-skip]')
  ) {
    return () => {};
  }

  const findSame = sameControl(focused, element, false);
  const before = focused.cloneNode(true);
  return () => {
    if (![focused, document.body].includes(document.activeElement as HTMLElement)) return;

    const same = findSame([element]);
    if (same) same.focus({ preventScroll: true });
    else if (!focused.isEqualNode(before) && !focused.hasAttribute('id')) focused.blur();
  };
}

function catchUp() {
  for (const [element, reasons] of behind) {
    if (element.isConnected && reasons.every(isStillInUse)) continue;
    behind.delete(element);
    sideHooks.catchUp.run(element);
  }
}
