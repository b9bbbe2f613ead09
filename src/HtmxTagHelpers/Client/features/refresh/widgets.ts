// A refresh changes only what the server renders differently than before. All else stays, with what scripts have made of it.
import { adapter } from '../../page';
import { having } from '../../support/attributes';
import { groupBy, lineOf } from '../../support/dom';
import { CONTROLS } from '../../support/forms';
import { attributesOf, noteRendered, renderedAs } from './rendered';

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
const kindOf = (element: Element) => `${element.localName}#${element.getAttribute('id') ?? ''}`;

/** These start when they enter the page, and a morph would leave them half done. */
const startsItself = (element: Element) =>
  !!customElements.get(element.localName) ||
  (element.matches(having('trigger')) &&
    /\b(load|revealed|intersect)\b/.test(
      element.getAttribute('hx-trigger') ?? element.getAttribute('data-hx-trigger')!,
    ));

/**
 * Gives what is to stay, each with its place in the fresh content, and what to call after the morph.
 * @param inUse is never replaced
 */
export function keepWidgets(root: Element, fresh: Element, inUse: Element[]) {
  const placed = new Map<Element, Element>();
  const standsFor = new Map<Node, Node[]>();
  const keptAttributes = new Set<Element>();

  /** A widget may have wrapped the element. The wrapper then stays in its place. */
  function keep(element: Element, parent: Element, twin: Element) {
    const outer = lineOf(element).find(one => one.parentElement === parent) ?? element;
    if (placed.has(outer)) twin.remove();
    else placed.set(outer, twin);
    standsFor.set(outer, [...(standsFor.get(outer) ?? []), element]);
  }

  function compare(element: Element, twin: Element) {
    if (inUse.includes(element)) return;
    if (renderedAs(element)?.attributes === attributesOf(twin)) takeAttributes(element, twin);
    const pairs = pairChildren(element, twin);
    const changed = pairs.filter(pair => !pair.isSame).map(pair => pair.child);
    for (const { child, twin: place, isSame } of pairs) {
      if (isSame) keep(child, element, place);
      else if (startsItself(child) && !inUse.some(part => part.contains(child) || child.contains(part)))
        restart(child, element, place);
      else compare(child, place);
    }

    // A widget beside a field that has changed would show the old choices.
    if (!changed.some(child => child.matches(CONTROLS))) keepAdded(element, twin);
  }

  function takeAttributes(element: Element, twin: Element) {
    for (const attribute of element.attributes) twin.setAttributeNode(attribute.cloneNode() as Attr);
    for (const name of twin.getAttributeNames()) if (!element.hasAttribute(name)) twin.removeAttribute(name);
    keptAttributes.add(element);
  }

  function restart(element: Element, parent: Element, twin: Element) {
    // A copy of the inert page is not yet a custom element, so this notes it as rendered.
    const copy = twin.cloneNode(true) as Element;
    noteRendered(copy);
    adapter().replace(element, [copy]);
    keep(copy, parent, twin);
  }

  function keepAdded(element: Element, twin: Element) {
    let next: Element | undefined;
    for (const child of [...element.children].reverse()) {
      const holdsRendered = renderedAs(child) || renderedAs(element)?.children.some(node => child.contains(node));
      if (!holdsRendered && !placed.has(child)) {
        placed.set(
          child,
          twin.insertBefore(twin.ownerDocument.createElement('template'), next?.parentElement === twin ? next : null),
        );
        standsFor.set(child, []);
      }

      next = placed.get(child) ?? twins.get(child) ?? next;
    }
  }

  const twins = new Map<Element, Element>();
  function pairChildren(element: Element, twin: Element) {
    const children = (renderedAs(element)?.children ?? []).filter(isElement).filter(child => element.contains(child));
    const unpaired = groupBy(twin.children, kindOf);
    const take = (child: Element, fits: (other: Element) => boolean) => {
      const others = unpaired.get(kindOf(child)) ?? [];
      const index = others.findIndex(fits);
      if (index >= 0) twins.set(child, others.splice(index, 1)[0]);
      return index >= 0;
    };

    // First those that are the same, so that a new row does not make each later one a change.
    const same = new Set(children.filter(child => take(child, other => isAsRendered(child, other))));
    const paired = children.filter(child => same.has(child) || take(child, () => true));
    return paired.map(child => ({ child, twin: twins.get(child)!, isSame: same.has(child) }));
  }

  compare(root, fresh);
  return {
    placed,
    finish: (kept: Element[]) =>
      noteRendered(
        root,
        new Map([...kept.map(part => [part, [part]] as [Node, Node[]]), ...standsFor]),
        keptAttributes,
      ),
  };
}

function isAsRendered(node: Node, fresh: Node): boolean {
  if (!isElement(node) || !isElement(fresh))
    return node.nodeName === fresh.nodeName && node.nodeValue === fresh.nodeValue;
  const known = renderedAs(node);
  return (
    node.localName === fresh.localName &&
    known?.attributes === attributesOf(fresh) &&
    known.children.length === fresh.childNodes.length &&
    known.children.every((child, i) => isAsRendered(child, fresh.childNodes[i]))
  );
}
