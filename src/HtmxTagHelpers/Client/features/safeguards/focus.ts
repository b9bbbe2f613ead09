// Rule 6: the focus goes to the first invalid field that can be seen, else the same control, else the new content.
import type { Exchange } from '../../exchange';
import { adapter, hooks } from '../../page';
import { asksForPage, isNavigation } from '../../rules/leaving';
import { findAllIn, findIn, lineOf, OPEN_MODAL, topmostModal } from '../../support/dom';
import { canBeSeen, CONTROLS, isSubmit } from '../../support/forms';
import { listenFirst } from '../../support/listeners';
import { applies } from '../../support/scope';
import type { Afterwards, Arrived, Swap } from '../../swap';
import { edits, isControl } from '../unsaved/edits';
import { acts, sameControl } from '../unsaved/same_control';
import { INVALID_FIELD, isRejection } from '../unsaved/saves';
import { noteCaret } from './caret';

const focusAtDeparture = new WeakMap<Exchange, HTMLElement | undefined>();
let last: HTMLElement | undefined;
/** Where the focus returns to when the open modal closes. */
let beneathModal: HTMLElement | undefined;

export function keepFocus() {
  listenFirst('focusin', (_, { target }) => {
    last = target as HTMLElement;
    if (last.closest?.('.htmx-added')) void adapter().whenListening(last);
    if (!last.closest?.('dialog,.modal')) beneathModal = last;
  });
  listenFirst('pointerdown', (_, { target }) => last?.contains(target as Node) || (last = undefined));
  for (const type of ['close', 'hidden.bs.modal']) listenFirst(type, () => setTimeout(returnFromModal));

  hooks.onRequest.add(exchange => focusAtDeparture.set(exchange, usersFocus()));
  hooks.beforeChange.add((swap, afterwards) => swap.replaces !== 'nothing' && plan(swap, afterwards));
  hooks.onEnd.add(returnToDisabled);
}

/** The focused element, or the one that has lost the focus by being disabled for a request. */
function usersFocus(): HTMLElement | undefined {
  const active = document.activeElement as HTMLElement | null;
  if (active && active !== document.body) return active;
  return last?.isConnected && last.matches(':disabled') ? last : undefined;
}

function plan(swap: Swap, afterwards: Afterwards) {
  const { target, exchange, isMorph } = swap;
  // A morph takes the attribute open away, which leaves a modal dialog hidden, and the page inert.
  for (const dialog of isMorph ? findAllIn<HTMLDialogElement>(target, 'dialog:modal') : []) {
    afterwards(() => dialog.matches(':modal') && (dialog.open = true));
  }

  const focused = usersFocus();
  if (isNavigation(exchange) || !applies('focus', target)) return;
  if (focused && target.contains(focused) && applies('focus', focused)) afterwards(planFor(focused, swap));
  if (beneathModal && beneathModal !== focused && target.contains(beneathModal) && topmostModal()) {
    const placesIn = placesFor(beneathModal, swap);
    afterwards(arrived => (beneathModal = placesIn(arrived).find(place => place.isConnected)));
  }
}

function planFor(focused: HTMLElement, swap: Swap): (arrived: Arrived) => void {
  const invalidFieldsIn = isRejectedSubmit(swap, focused) ? invalidFields(swap) : () => [];
  const placesIn = placesFor(focused, swap);
  const putCaret = isControl(focused) ? noteCaret(focused) : undefined;
  const value = (focused as HTMLInputElement).value;

  return arrived => {
    const invalid = invalidFieldsIn(arrived).find(field => canBeSeen(field) && take(field));
    if (invalid) return invalid.scrollIntoView({ block: 'nearest' });

    // A morph may have made the focused element the next row's Delete.
    const places = placesIn(arrived);
    if (focused.isConnected && (focused === places[0] || !acts(focused))) return;

    // htmx may have chosen by an id, which asp-for repeats in each row.
    const place = [...places, topmostModal() as HTMLElement].find(one => one?.isConnected && take(one));
    if (!place) (document.activeElement as HTMLElement | null)?.blur();
    else if (isControl(place) && place.value === value) putCaret?.(place);
  };
}

/** Call it before the swap. Gives the search for afterwards, the best place first. */
function placesFor(focused: HTMLElement, { target, cause, exchange }: Swap): (arrived: Arrived) => HTMLElement[] {
  const findSame = sameControl(focused, target);
  // From the next row, Tab goes on where it would have.
  const neighbours = [target.nextElementSibling, target.previousElementSibling].filter(
    one => !one?.matches('a,button,input,select,textarea'),
  );
  const around = [...neighbours, ...lineOf(target.parentElement)].filter(
    one => document.body.contains(one) && one !== document.body,
  );
  // A new page starts as a loaded page does. On the same page, a field keeps the focus.
  const isPage = !!exchange && asksForPage(exchange);
  if (isPage && !(isControl(focused) && exchange.address === location.href.split('#')[0])) return () => [];

  return arrived => {
    const content = arrived
      .slice(0, 1)
      .filter(first => first !== document.body && (target === focused || !acts(first)));
    const places = [findSame(arrived), ...(cause === 'user' && !isPage ? [...content, ...around] : [])];
    return places.filter(Boolean) as HTMLElement[];
  };
}

/** Not once the user has gone on to another field, or typed on. */
function isRejectedSubmit({ exchange }: Swap, focused: HTMLElement): boolean {
  if (!exchange || !isSubmit(exchange) || !isRejection(exchange)) return false;
  return focusAtDeparture.get(exchange) === focused && (edits.get(focused)?.time ?? 0) < exchange.leftAt;
}

/** Until it has settled, htmx gives a field the classes of the old one with its id. */
function invalidFields({ content }: Swap): (arrived: Arrived) => HTMLElement[] {
  const told = findIn(
    content().filter(node => node instanceof Element),
    CONTROLS,
  ).map(field => field.matches(INVALID_FIELD));
  return arrived => {
    const fields = findIn<HTMLElement>(arrived, CONTROLS);
    return fields.filter((field, i) => (fields.length === told.length ? told[i] : field.matches(INVALID_FIELD)));
  };
}

/** Tells whether the element has taken the focus. */
function take(element: HTMLElement): boolean {
  if (topmostModal()?.contains(element) === false) return false;
  if (isControl(element) || element.matches('a,button')) void adapter().whenListening(element);

  const needsIndex = element.tabIndex < 0 && !element.hasAttribute('tabindex') && !element.isContentEditable;
  if (needsIndex) element.tabIndex = -1;
  element.focus({ preventScroll: true });

  const hasIt = document.activeElement === element;
  const removeIndex = () => needsIndex && element.removeAttribute('tabindex');
  if (hasIt) element.addEventListener('blur', removeIndex, { once: true });
  else removeIndex();
  return hasIt;
}

/** The browser returns it to the button that has opened the modal, which a swap may have taken away. */
function returnFromModal() {
  const active = document.activeElement;
  const hasFallen = active === document.body || (active?.closest('dialog,.modal') && !active.closest(OPEN_MODAL));
  if (hasFallen && beneathModal?.isConnected && applies('focus', beneathModal)) take(beneathModal);
}

/** A button that is disabled during its request loses the focus. htmx enables it just after the end. */
function returnToDisabled(exchange: Exchange) {
  const focused = focusAtDeparture.get(exchange);
  setTimeout(() => {
    const hasFallen = document.activeElement === document.body && last === focused;
    if (hasFallen && focused?.isConnected && applies('focus', focused)) focused.focus({ preventScroll: true });
  });
}
