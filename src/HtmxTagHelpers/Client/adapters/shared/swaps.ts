// Runs the hooks around one swap.
import { hooks } from '../../page';
import type { Arrived, Swap } from '../../swap';

/** None of these can happen in the middle of a swap, as focusin and change do. */
const USER_ACTS = ['input', 'keyup', 'pointerup'];

const unfinished: (() => void)[] = [];

/** Tells whether htmx is to make the swap. */
export function announce(swap: Swap): boolean {
  hooks.beforeSwap.run(swap);
  if (swap.isDropped) return false;
  if (swap.style.startsWith('none')) return true;

  const { target, instead } = swap;
  const { parentElement: parent, previousElementSibling: previous, nextElementSibling: next } = target;
  let actions = plan(swap);
  function finish() {
    const arrived = target.isConnected ? [target] : between(parent, previous, next);
    for (const action of actions) action(arrived);
  }

  if (instead) {
    instead();
    finish();
  } else if (swap.isDelayed) {
    whenChanged(target, () => (actions = plan(swap)), finish);
  } else {
    unfinished.push(finish);
    queueMicrotask(finishSwaps);
  }

  return !instead;
}

/** To be called as soon as htmx has changed the page, before the app's listeners and a queued request see that. */
export function finishSwaps() {
  for (const finish of unfinished.splice(0)) finish();
}

function plan(swap: Swap) {
  const actions: ((arrived: Arrived) => void)[] = [];
  hooks.beforeChange.run(swap, action => actions.push(action));
  return actions;
}

/** Nothing if an update of the same response has taken the neighbours away too. */
function between(parent: Element | null, previous: Element | null, next: Element | null): Element[] {
  if (!parent?.isConnected || [previous, next].some(neighbour => neighbour && !neighbour.isConnected)) return [];
  const found = [];
  const first = previous ? previous.nextElementSibling : parent.firstElementChild;
  for (let element = first; element && element !== next; element = element.nextElementSibling) found.push(element);
  return found;
}

function whenChanged(target: Element, onUserAct: () => void, onChange: () => void) {
  const waiting = new AbortController();
  for (const type of USER_ACTS) addEventListener(type, onUserAct, waiting);

  // htmx gives the target this class until the swap is made. A view transition of htmx 4 sets it only then.
  const observer = new MutationObserver(() => {
    if (target.isConnected && target.matches('.htmx-swapping')) return;
    observer.disconnect();
    waiting.abort();
    onChange();
  });
  observer.observe(target, { childList: true, attributeFilter: ['class'] });
  if (target.parentNode) observer.observe(target.parentNode, { childList: true });
}
