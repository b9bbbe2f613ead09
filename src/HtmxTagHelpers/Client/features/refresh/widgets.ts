// A refresh changes only what the server renders differently than before. All else stays, with what scripts have made of it.
import { adapter } from '../../page';
import { having, ownAttribute } from '../../support/attributes';
import { childrenOf, lineOf, remove } from '../../support/dom';
import { pairChildren, type Pair } from './pairs';
import { attributesOf, noteRendered, renderedAs } from './rendered';

/** Also a hidden one, which flatpickr makes of its field. */
const FIELD = 'input,select,textarea';
const PRESERVED_BY_HTMX = having('preserve');

/** Plans one refresh: what is to stay, each with its place in the fresh content. */
export class KeptWidgets {
  readonly placed = new Map<Element, Element>();
  /** The rendered nodes that a kept one stands for. One that a script has added stands for none. */
  readonly #standsFor = new Map<Node, Node[]>();
  /** What the server has rendered for the elements that are morphed, without the scripts' changes. */
  readonly #attributes = new Map<Element, string>();

  /** @param inUse is never replaced */
  constructor(
    private readonly root: Element,
    fresh: Element,
    private readonly inUse: Element[],
  ) {
    this.#compare(root, fresh);
  }

  /** Call it after the morph, so that the next refresh compares with this page. */
  finish(kept: Element[]) {
    const standsFor = new Map<Node, Node[]>([
      ...kept.map((part): [Node, Node[]] => [part, [part]]),
      ...this.#standsFor,
    ]);
    noteRendered(this.root, standsFor, this.#attributes);
  }

  #compare(parent: Element, freshParent: Element) {
    if (this.inUse.includes(parent)) return;
    this.#attributes.set(parent, attributesOf(freshParent));
    keepScriptsAttributes(parent, freshParent);

    const pairs = pairChildren(parent, freshParent);
    this.#keepAdded(parent, freshParent, pairs);
    for (const { element, fresh, isSame } of pairs) {
      const isInUse = () => this.inUse.some(part => part.contains(element) || element.contains(part));
      if (isSame || element.matches(PRESERVED_BY_HTMX)) this.#keep(element, parent, fresh);
      else if (needsReplacing(element, fresh) && !isInUse()) this.#keep(replace(element, fresh), parent, fresh);
      else this.#compare(element, fresh);
    }
  }

  /** A widget may have wrapped the element. The wrapper then stays in its place. */
  #keep(element: Element, parent: Element, fresh: Element) {
    const outer = lineOf(element).find(one => one.parentElement === parent) ?? element;
    if (this.placed.has(outer)) remove(fresh);
    else this.placed.set(outer, fresh);
    this.#standsFor.set(outer, [...(this.#standsFor.get(outer) ?? []), element]);
  }

  /** What a script has added stays behind the element that it follows. After a changed field, it would show old choices. */
  #keepAdded(parent: Element, freshParent: Element, pairs: Pair[]) {
    const byElement = new Map(pairs.map(pair => [pair.element, pair]));
    const rendered = renderedAs(parent)?.children ?? [];
    let previous: Element | undefined;
    let isOutdated = false;
    for (const child of childrenOf(parent)) {
      const own = renderedAs(child) ? child : rendered.find(node => child.contains(node));
      if (own) {
        const pair = byElement.get(own as Element);
        previous = pair?.fresh ?? previous;
        isOutdated = child.matches(FIELD) && !pair?.isSame;
      } else if (!isOutdated) {
        const place = freshParent.ownerDocument.createElement('template');
        previous = freshParent.insertBefore(place, previous ? previous.nextSibling : freshParent.firstChild);
        this.placed.set(child, place);
        this.#standsFor.set(child, []);
      }
    }
  }
}

/** A morph would leave a widget half done, or give one record's listeners to the next record's row or button. */
function needsReplacing(element: Element, fresh: Element): boolean {
  const isLazy = /\b(load|revealed|intersect)\b/.test(ownAttribute(element, 'trigger') ?? '');
  if (isLazy || customElements.get(element.localName)) return true;

  const before = renderedAttributesOf(element);
  const hasOtherData = fresh
    .getAttributeNames()
    .some(name => name.startsWith('data-') && before.get(name) !== fresh.getAttribute(name));
  return !element.hasAttribute('id') && (element.matches('tr,li') || hasOtherData);
}

function replace(element: Element, fresh: Element): Element {
  // A copy of the inert page is not yet a custom element, so this notes it as rendered.
  const copy = fresh.cloneNode(true) as Element;
  noteRendered(copy);
  adapter().replace(element, [copy]);
  return copy;
}

/** As Alpine's x-show sets the style. A changed field loses its widget, and so the class by which that has hidden it. */
function keepScriptsAttributes(element: Element, fresh: Element) {
  if (element.matches(FIELD)) return;
  const before = renderedAttributesOf(element);
  for (const name of new Set([...before.keys(), ...element.getAttributeNames()])) {
    const own = element.getAttributeNode(name);
    if (name === 'nonce' || fresh.getAttribute(name) !== (before.get(name) ?? null)) continue;
    if (own) fresh.setAttributeNode(own.cloneNode() as Attr);
    else fresh.removeAttribute(name);
  }
}

const renderedAttributesOf = (element: Element) =>
  new Map(JSON.parse(renderedAs(element)?.attributes ?? '[]') as [string, string][]);
