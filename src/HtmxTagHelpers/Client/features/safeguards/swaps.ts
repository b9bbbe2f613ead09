// One change of the page, the same on both versions: the main content, an update, or an out-of-band element.
import { hook } from '../../hook';
import { findAllIn } from '../../support/dom';
import { listenFirst } from '../../support/listeners';
import type { Cause } from './causes';

export interface Swap {
  target: Element;
  /** The target as it was, if it has been kept and a copy is swapped in its place. */
  original?: Element;
  /** Makes htmx swap another element in the target's place. */
  retarget(target: Element): void;
  /** The style and its modifiers. */
  style: string;
  /** Whether a delay or a view transition puts it off. */
  isDelayed: boolean;
  isMain: boolean;
  cause: Cause;
  /** What is going to be swapped in. */
  content(): Element[];
  /** Gives a function that makes this swap later, for one that is dropped now. */
  postpone(): () => void;
}

/** The elements that have taken the target's place, or the target itself if only its content has changed. */
export type Arrived = Element[];

export const swapHooks = {
  /** True drops the swap. */
  review: hook<[Swap]>(),
  /** Only for a swap that takes something away. A listener's function runs once htmx has made it. */
  begin: hook<[Swap, afterwards: (action: (arrived: Arrived) => void) => void]>(),
  /** Makes htmx take in an element that it has not seen arrive, or has not come to yet. */
  takeIn: hook<[Element]>(),
};

/** htmx takes new content in once it has settled. Enter in a kept field before that would load a whole page. */
export function takeInWhenUsed() {
  for (const type of ['submit', 'click', 'input', 'change']) {
    listenFirst(type, (_, { target }) => {
      const arrived = (target as Element).closest?.('.htmx-added');
      if (arrived) swapHooks.takeIn.run(arrived);
    });
  }
}

const unfinished: (() => void)[] = [];

/** For the adapters. Tells whether the swap may go ahead. */
export function guard(swap: Swap): boolean {
  if (/^(none|before|after|append|prepend)/.test(swap.style)) return true;
  if (swapHooks.review.run(swap)) return false;

  const { target: original, isDelayed } = swap;
  const { parentElement: parent, previousElementSibling: previous, nextElementSibling: next } = original;
  const actions: ((arrived: Arrived) => void)[] = [];
  swapHooks.begin.run(swap, action => actions.push(action));

  function finish() {
    const arrived = swap.target.isConnected ? [swap.target] : between(parent, previous, next);
    // An action may put a kept node in the place of one that has arrived.
    const places = arrived.map(element => element.previousElementSibling);
    for (const action of actions) {
      action(arrived.map((element, i) => (element.isConnected ? element : after(places[i], parent)!)).filter(Boolean));
    }
  }

  if (isDelayed) {
    whenChanged(original, finish);
  } else {
    unfinished.push(finish);
    queueMicrotask(finishSwaps);
  }
  return true;
}

/** The adapters call it as soon as htmx has changed the page, before the app's listeners and a queued request see that. */
export function finishSwaps() {
  for (const finish of unfinished.splice(0)) finish();
}

export function findIn<T extends Element>(roots: Element[], selector: string): T[] {
  return roots.flatMap(root => findAllIn<T>(root, selector));
}

function after(element: Element | null, parent: Element | null): Element | null | undefined {
  return element ? element.nextElementSibling : parent?.firstElementChild;
}

/** Nothing if an update of the same response has taken the neighbours away too. */
function between(parent: Element | null, previous: Element | null, next: Element | null): Element[] {
  if (!parent?.isConnected || [previous, next].some(neighbour => neighbour && !neighbour.isConnected)) return [];

  const found = [];
  for (let element = after(previous, parent); element && element !== next; element = element.nextElementSibling) {
    found.push(element);
  }
  return found;
}

function whenChanged(target: Element, action: () => void) {
  // htmx gives the target this class until the swap is made. A view transition of htmx 4 sets it only then.
  const observer = new MutationObserver(() => {
    if (target.isConnected && target.matches('.htmx-swapping')) return;
    observer.disconnect();
    action();
  });
  observer.observe(target, { childList: true, attributeFilter: ['class'] });
  if (target.parentNode) observer.observe(target.parentNode, { childList: true });
}
