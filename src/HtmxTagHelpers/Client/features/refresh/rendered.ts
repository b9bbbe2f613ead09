// Remembers each element as the server has rendered it, so that a refresh can tell a widget's work from an old state.
import { hooks } from '../../page';
import { childrenOf, findAllIn } from '../../support/dom';
import { PRESERVED } from '../../support/scope';

interface Rendered {
  attributes: string;
  children: Node[];
}

const rendered = new WeakMap<Node, Rendered>();
let isWatching = false;

/** The browser hides a nonce, and each response changes it. It is the user who opens details. */
const isRendered = (element: Element, name: string) =>
  name !== 'nonce' && !(name === 'open' && element.localName === 'details');

export const attributesOf = (element: Element) =>
  JSON.stringify(
    [...element.attributes].filter(({ name }) => isRendered(element, name)).map(({ name, value }) => [name, value]),
  );

export const renderedAs = (node: Node) => rendered.get(node);

/** From the head on, it sees the page before any widget. Later, what is there already counts as the server's. */
export function watchRendering() {
  if (isWatching) return;
  isWatching = true;
  if (document.body) noteRendered(document.body);
  if (document.readyState === 'loading') watchParser();

  hooks.beforeChange.add(({ target, isMorph, instead }, afterwards) => {
    // A swap around a draft puts new rows beside it, however deep in the target that is.
    const inside = isMorph ? [] : instead ? findAllIn(target, '*') : [target];
    const parents = [target.parentElement ?? target, ...inside];
    const before = new Set<Node>(parents.flatMap(parent => [...parent.childNodes]));
    afterwards(() => {
      if (isMorph) noteMorphed(target);
      for (const parent of parents) noteSwapInto(parent, before);
    });
  });
}

/** All that a morph has not skipped is now the server's. */
export function noteMorphed(element: Element, kept: Element[] = []) {
  if (!isWatching || !element.isConnected) return;
  const skipped = [...kept, ...findAllIn(element, PRESERVED).filter(renderedAs)];
  noteRendered(element, new Map(skipped.map(part => [part, [part]])));
}

/** @param kept gives the rendered nodes that a kept node stands for, which are none for a widget's own */
export function noteRendered(element: Element, kept?: Map<Node, Node[]>, attributes?: Map<Element, string>) {
  const children = [...element.childNodes].flatMap(child => kept?.get(child) ?? [child]);
  rendered.set(element, { attributes: attributes?.get(element) ?? attributesOf(element), children });
  for (const child of childrenOf(element)) if (!kept?.has(child)) noteRendered(child, kept, attributes);
}

function noteSwapInto(parent: Element, before: Set<Node>) {
  const known = rendered.get(parent);
  const added = [...parent.childNodes].filter(child => !before.has(child));
  for (const child of added) if (child instanceof Element) noteRendered(child);
  if (!known) return;

  // Two swaps of one response each see the other's nodes as added.
  const children = [...new Set([...known.children.filter(child => parent.contains(child)), ...added])];
  known.children = children.sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

/** The parser reports its nodes before it runs a script, and a script's own changes are reported while it is current. */
function watchParser() {
  const observer = new MutationObserver(changes => document.currentScript || changes.forEach(noteParsed));
  observer.observe(document, { childList: true, subtree: true });
  const stop = () => {
    observer.takeRecords().forEach(noteParsed);
    observer.disconnect();
  };
  document.addEventListener('readystatechange', stop, { once: true });
}

function noteParsed({ target, addedNodes }: MutationRecord) {
  for (const node of addedNodes) {
    rendered.get(target)?.children.push(node);
    if (node instanceof Element) rendered.set(node, { attributes: attributesOf(node), children: [] });
  }
}
