// Finds each element's counterpart in the fresh page, by what the server had rendered and not by what scripts have made of it.
import { childrenOf, groupBy } from '../../support/dom';
import { attributesOf, renderedAs } from './rendered';

export interface Pair {
  element: Element;
  fresh: Element;
  /** Whether the server renders it and all that is in it as before. */
  isSame: boolean;
}

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
const kindOf = (element: Element) => `${element.localName}#${element.getAttribute('id') ?? ''}`;

export function pairChildren(parent: Element, freshParent: Element): Pair[] {
  const children = (renderedAs(parent)?.children ?? []).filter(isElement).filter(child => parent.contains(child));
  const unpaired = groupBy(childrenOf(freshParent), kindOf);
  function take(element: Element, isSame: boolean): Pair | undefined {
    const others = unpaired.get(kindOf(element)) ?? [];
    const index = others.findIndex(other => !isSame || isAsRendered(element, other));
    return index < 0 ? undefined : { element, fresh: others.splice(index, 1)[0], isSame };
  }

  // First those that are the same, so that a new row does not make each later one a change.
  const same = children.map(child => take(child, true));
  return children.flatMap((child, i) => same[i] ?? take(child, false) ?? []);
}

function isAsRendered(node: Node, fresh: Node): boolean {
  if (!isElement(node) || !isElement(fresh))
    return node.nodeName === fresh.nodeName && node.nodeValue === fresh.nodeValue;
  const known = renderedAs(node);
  return (
    node.localName === fresh.localName &&
    known?.attributes === attributesOf(fresh) &&
    known.children.length === fresh.childNodes.length &&
    known.children.every((child, i) => isAsRendered(child, fresh.childNodes[i])) &&
    !hasLostChild(node, known.children)
  );
}

/** An alert that the user has dismissed must show again for the next save. A widget takes away options, or adds its own. */
function hasLostChild(element: Element, rendered: Node[]): boolean {
  const isWidgets = () => element.matches('select,optgroup') || childrenOf(element).some(child => !renderedAs(child));
  return rendered.some(child => isElement(child) && !child.isConnected) && !isWidgets();
}
