// Where a swap removes the focused element, the focus goes to its successor.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { find } from '../../support/dom';
import { topmostDialog } from '../toasts';
import { isNavigation, isSubmit, type Cause } from './causes';
import { entries } from './entries';
import { focusBeforeSwap, usersFocus } from './focus_watch';
import { invalidFieldsOf } from './invalid_fields';
import { applies } from './scope';
import { acts, sameControl } from './successor';
import { swapHooks, type Arrived, type Swap } from './swaps';

const focusAtDeparture = new WeakMap<Exchange, HTMLElement | undefined>();

/** It must look at the page before Input has moved anything, and act after that has put it back. */
export function keepFocus(registerInput: () => void) {
  const plans = new WeakMap<Swap, (arrived: Arrived) => void>();
  swapHooks.begin.add(swap => {
    const focused = usersFocus();
    const isAtStake = focused && swap.target.contains(focused) && applies('focus', focused);
    if (isAtStake && !isNavigation(swap.cause)) plans.set(swap, planFor(focused, swap));
  });
  registerInput();
  swapHooks.begin.add((swap, afterwards) => plans.has(swap) && afterwards(plans.get(swap)!));

  hooks.prepare.add(exchange => focusAtDeparture.set(exchange, usersFocus()));
  hooks.finish.add(returnToDisabled);
}

function planFor(focused: HTMLElement, swap: Swap): (arrived: Arrived) => void {
  const { target, cause, isDelayed } = swap;
  const findInvalid = invalidFieldsOf(swap);
  const findSame = sameControl(focused, target, !cause.isPages);
  const wasRemovedAt = placesAround(target);

  return arrived => {
    const hasMovedOn = isDelayed && focusBeforeSwap() !== focused;
    if (hasMovedOn) return;

    const invalid = isRejectedSubmit(cause, focused) && findInvalid(arrived).find(take);
    if (invalid) return invalid.scrollIntoView({ block: 'nearest' });

    const same = findSame(arrived);
    // A morph may have made the focused element the next row's Delete.
    if (focused.isConnected && (focused === same || !acts(focused))) return;
    if (same && take(same)) return;

    // htmx may have chosen by an id, which asp-for repeats in each row.
    (document.activeElement as HTMLElement | null)?.blur();
    if (cause.isPages) return;

    const [first] = arrived;
    const isOwnSuccessor = first && (target === focused || !acts(first));
    const places = [...(isOwnSuccessor ? [first] : []), ...wasRemovedAt, topmostDialog() ?? find('.modal.show')];
    (places as (HTMLElement | null)[]).some(place => place?.isConnected && place !== document.body && take(place));
  };
}

/** From the next row, Tab goes on where it would have. */
function placesAround(target: Element): Element[] {
  const neighbours = [target.nextElementSibling, target.previousElementSibling];
  const places = neighbours.filter(
    neighbour => neighbour && !neighbour.matches('a,button,input,select,textarea'),
  ) as Element[];
  for (let outer = target.parentElement; outer && outer !== document.body; outer = outer.parentElement)
    places.push(outer);
  return places;
}

/** Not once the user has gone on to another field, or typed on. */
function isRejectedSubmit({ exchange, isPages, left }: Cause, focused: HTMLElement): boolean {
  if (isPages || !isSubmit(exchange!.element, exchange!.event)) return false;
  return focusAtDeparture.get(exchange!) === focused && (entries.get(focused as HTMLInputElement)?.time ?? 0) < left;
}

/** Tells whether the element has taken the focus. */
function take(element: HTMLElement): boolean {
  const modal = topmostDialog() ?? find('.modal.show');
  if (modal && !modal.contains(element)) return false;

  const needsIndex = element.tabIndex < 0 && !element.hasAttribute('tabindex') && !element.isContentEditable;
  if (needsIndex) element.tabIndex = -1;
  element.focus({ preventScroll: true });

  const hasIt = document.activeElement === element;
  const removeIndex = () => needsIndex && element.removeAttribute('tabindex');
  if (hasIt) element.addEventListener('blur', removeIndex, { once: true });
  else removeIndex();
  return hasIt;
}

/** A button that is disabled during its request loses the focus. htmx enables it just after the end. */
function returnToDisabled(exchange: Exchange) {
  const focused = focusAtDeparture.get(exchange);
  setTimeout(() => {
    const hasFallen = document.activeElement === document.body && focusBeforeSwap() === focused;
    if (hasFallen && focused?.isConnected && applies('focus', focused)) focused.focus({ preventScroll: true });
  });
}
