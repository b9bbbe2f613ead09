// Keeps a node out of a swap, and puts it back in the place of its twin. Copying a value could not restore the caret
// of an email field, a half-typed date, an open list, a chosen file or an IME's composition.
import type { Swap } from './swaps';

type Movable = Element & { moveBefore?(node: Node, before: Node | null): void };

const parked = new Set<Element>();

export const isParked = (element: Element) => [...parked].some(node => node.contains(element));

/** Leaves a copy for htmx to replace, and gives that. */
export function park<T extends Element>(node: T, swap: Swap, copiesContent: boolean): T {
  const standIn = node.cloneNode(copiesContent) as T;
  node.before(standIn);
  move(node, document.documentElement, null);
  parked.add(node);
  if (swap.target === node) {
    swap.original = node;
    swap.retarget(standIn);
  }
  return standIn;
}

/** Without a twin, the node goes as it would have without us. */
export function putBack(node: Element, twin?: Element) {
  parked.delete(node);
  if (!twin) return node.remove();
  if (twin === node) return;

  move(node, twin.parentElement!, twin);
  twin.remove();
}

/** moveBefore keeps the focus and all that goes with it. Other browsers keep the caret, once the focus is back. */
function move(node: Element, parent: Movable, before: Node | null) {
  const focused = node.contains(document.activeElement) && (document.activeElement as HTMLElement);
  if (parent.moveBefore && node.isConnected) return parent.moveBefore(node, before);

  parent.insertBefore(node, before);
  if (focused) focused.focus({ preventScroll: true });
}

/** The kept node says what the server has said of its twin, also what htmx sets only when that has settled. */
export function followAttributes(node: Element, twin: Element) {
  function copy() {
    for (const { name } of [...node.attributes]) {
      if (!twin.hasAttribute(name) && name !== 'data-htmx-powered') node.removeAttribute(name);
    }
    for (const { name, value } of twin.attributes)
      if (node.getAttribute(name) !== value) node.setAttribute(name, value);
    node.classList.remove('htmx-added', 'htmx-settling');
  }

  copy();
  new MutationObserver(copy).observe(twin, { attributeFilter: ['class', 'style'] });
}
