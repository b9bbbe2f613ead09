// Takes subscribers that have no request of their own from the page's address, and morphs them in place.
import { Body } from '../../body';
import { adapter, hooks } from '../../page';
import { findIn, report } from '../../support/dom';
import { LIVE_HEADERS, LONGEST_WAIT, mayPass } from '../live/asking';
import { introduceRequest } from '../tokens/script_header';
import { planMorph } from '../unsaved/morph_around';
import { sameControl } from '../unsaved/same_control';
import { isInUse, noteHeldBack, partsInUse } from '../unsaved/stale';
import { loadedPartsOf, loadNothingAgain, noteLazyParts } from './lazy_parts';
import { newerPartsOf, noteNewerParts, watchChanges } from './newer_parts';
import { isAsking, isStillOpen, keepDetailsOpen, noteOpenWork, openEditorsIn, sendersIn } from './open_work';
import { noteMorphed } from './rendered';
import { KeptWidgets } from './widgets';

export function prepareRefreshes() {
  noteOpenWork();
  noteLazyParts();
  noteNewerParts();
}

/** Tells whether it has failed in a way that is worth another try. */
export async function refresh(elements: Element[]): Promise<boolean> {
  const [address, endWatch] = [addressOfTab(), watchChanges()];
  const [{ status, page }] = await Promise.all([fetchPage(address), adapter().prepareMorph()]);
  const changes = endWatch();
  if (addressOfTab() !== address) {
    for (const element of elements) hooks.onCatchUp.run(element);
    return false;
  }

  for (const element of elements) {
    const id = element.getAttribute('id');
    if (!id) report(`a subscriber with no request of its own needs an id: <${element.localName}>`);
    const fresh = page?.getElementById(id ?? '');
    if (fresh?.matches('[data-htmx-refresh]') && element.isConnected) show(element, fresh, changes);
  }

  return mayPass(status);
}

export const addressOfTab = () => location.href.split('#')[0];

/** No page after a redirect, as to the login page. */
export async function fetchPage(
  address: string,
  ownHeaders?: Record<string, string>,
): Promise<{ status: number; page?: Document }> {
  try {
    const introduction = introduceRequest();
    const headers = { ...LIVE_HEADERS, ...ownHeaders, Accept: 'text/html', 'HX-Script': introduction.header };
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

export function show(element: Element, fresh: Element, changes: Element[], { keepsWidgets = false } = {}) {
  const inUse = partsInUse(element, () => [fresh]);
  const editors = openEditorsIn(element, fresh);
  const senders = sendersIn(element);
  const newer = newerPartsOf(element, fresh, changes);
  const { placed, filled } = loadedPartsOf(element, fresh, senders);
  const awaited = senders.filter(sender => !placed.has(sender));

  // Planning for the widgets may already replace the row that has the focus.
  const keepEarlierFocus = keepsWidgets ? watchFocus(element, [...inUse, ...editors]) : undefined;
  const widgets = keepsWidgets
    ? new KeptWidgets(element, fresh, [...inUse, ...editors, ...awaited, ...newer])
    : undefined;
  for (const [part, place] of widgets?.placed ?? []) placed.set(part, place);

  keepDetailsOpen(element, fresh);
  loadNothingAgain(element, fresh);
  // htmx 4 heeds it after each morph, also in an editor that has stayed.
  for (const field of findIn([element, fresh], '[autofocus]')) field.removeAttribute('autofocus');

  noteHeldBack(element);
  const morph = planMorph(element, fresh, [...inUse, ...editors, ...awaited, ...newer, ...filled], placed);
  if (morph) {
    const keepFocus = keepEarlierFocus ?? watchFocus(element, morph.kept);
    hooks.beforeRefresh.run();
    morph.run(() => (widgets ? widgets.finish(morph.kept) : noteMorphed(element, morph.kept)));
    keepFocus();
  }

  if (newer.length) hooks.onCatchUp.run(element);
  const open = [...inUse, ...editors];
  if (!open.length && !awaited.length) return;
  noteHeldBack(element, {
    marked: (morph?.kept ?? [element]).filter(kept => open.some(part => kept.contains(part) || part.contains(kept))),
    isInUse: edited =>
      inUse.every(part => isInUse(part, edited)) && editors.every(isStillOpen) && awaited.every(isAsking),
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
