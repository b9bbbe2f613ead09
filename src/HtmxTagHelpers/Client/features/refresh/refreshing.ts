// Takes subscribers that have no request of their own from the page's address, and morphs them in place.
import { Body } from '../../body';
import { adapter, hooks } from '../../page';
import { report } from '../../support/dom';
import { LIVE_HEADERS, LONGEST_WAIT, mayPass } from '../live/asking';
import { introduceRequest } from '../tokens/script_header';
import { planMorph } from '../unsaved/morph_around';
import { sameControl } from '../unsaved/same_control';
import { isInUse, noteHeldBack, partsInUse } from '../unsaved/stale';
import { isAsking, keepDetailsOpen, openEditorsIn, sendersIn } from './open_work';

/** How many changes have been answered. One that is answered during a refresh may be newer than that. */
let answeredChanges = 0;

export function countAnsweredChanges() {
  hooks.onBody.add(({ method }) => method !== 'GET' && ++answeredChanges);
}

/** Tells whether it has failed in a way that is worth another try. */
export async function refresh(elements: Element[]): Promise<boolean> {
  const [address, earlierChanges] = [addressOfTab(), answeredChanges];
  const [{ status, page }] = await Promise.all([fetchPage(address), adapter().prepareMorph()]);
  if (addressOfTab() !== address || answeredChanges !== earlierChanges) {
    for (const element of elements) hooks.onCatchUp.run(element);
    return false;
  }

  for (const element of elements) {
    const id = element.getAttribute('id');
    if (!id) report(`a subscriber with no request of its own needs an id: <${element.localName}>`);
    const fresh = page?.getElementById(id ?? '');
    if (fresh?.matches('[data-htmx-refresh]') && element.isConnected) show(element, fresh);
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

function show(element: Element, fresh: Element) {
  const [inUse, editors, senders] = [
    partsInUse(element, () => [fresh]),
    openEditorsIn(element, fresh),
    sendersIn(element),
  ];
  const parts = [...inUse, ...editors, ...senders];
  keepDetailsOpen(element, fresh);
  const morph = planMorph(element, fresh, parts);

  noteHeldBack(element);
  if (morph) {
    const keepFocus = watchFocus(element, morph.kept);
    hooks.beforeRefresh.run();
    morph.run();
    keepFocus();
  }

  if (!parts.length) return;
  noteHeldBack(element, {
    marked: morph?.kept ?? [element],
    isInUse: edited =>
      inUse.every(part => isInUse(part, edited)) && editors.every(form => form.isConnected) && senders.every(isAsking),
    askAgain: () => hooks.onCatchUp.run(element),
  });
}

/** Without ids, a morph may make the focused button the next row's Delete. */
function watchFocus(element: Element, kept: Element[]): () => void {
  const focused = document.activeElement as HTMLElement;
  const isAtStake = element.contains(focused) && focused.matches('button,a,input,select,textarea');
  if (!isAtStake || kept.some(part => part.contains(focused))) return () => {};

  const findSame = sameControl(focused, element);
  const before = focused.cloneNode(true);
  return () => {
    if (![focused, document.body].includes(document.activeElement as HTMLElement)) return;
    const same = findSame([element]);
    if (same) same.focus({ preventScroll: true });
    else if (!focused.isEqualNode(before) && !focused.hasAttribute('id')) focused.blur();
  };
}
