// Morphs an element, and leaves some of its parts as they are.
import { adapter } from '../../page';
import { childrenOf, findAllIn, groupBy, lineOf, only, remove } from '../../support/dom';
import { forgetOverwritten } from './following';
import { exactRecordOf } from './records';

const SKIP = 'hx-morph-skip';
const idOf = (element: Element) => element.getAttribute('id');

let lastId = 0;

/**
 * Gives the function that morphs and the elements that will be kept, or nothing if all of the root must stay.
 * @param placed more parts, each with the element of the fresh content that it stands for
 */
export function planMorph(
  root: Element,
  fresh: Element,
  parts: Element[],
  placed = new Map<Element, Element>(),
): { kept: Element[]; run(onChanged?: () => void): void } | undefined {
  const replacementOf = replacementsIn(root, fresh);
  const places = new Map<Element, (standIn: Element) => void>();
  for (const [part, placeholder] of placed)
    places.set(part, standIn => placeholder.parentNode?.insertBefore(standIn, placeholder));
  for (const part of parts) {
    if (lineOf(part).some(outer => placed.has(outer))) continue;
    // A form with other hidden values may be another record's, so its heading stays with it.
    const kept = lineOf(part).find(outer => outer === root || placeOf(outer, replacementOf));
    if (!kept || kept === root || !root.contains(part)) return;
    places.set(kept, placeOf(kept, replacementOf)!);
  }

  const kept = [...places.keys()].filter(part => !lineOf(part.parentElement).some(outer => places.has(outer)));
  function run(onChanged?: () => void) {
    const undo = kept.map(part => standIn(part, fresh.ownerDocument, places.get(part)!));
    for (const placeholder of placed.values()) remove(placeholder);
    try {
      adapter().morph(root, fresh, onChanged);
    } finally {
      for (const action of undo) action();
    }

    forgetOverwritten(root, kept);
  }

  return { kept, run };
}

/** An element is known by its id. A form that has none, or shares it, is known by its record. */
export function replacementsIn(root: Element, fresh: Element): (part: Element) => Element | null | undefined {
  const [oldIds, newIds] = [root, fresh].map(tree => groupBy(findAllIn(tree, '[id]'), idOf));
  let records: Map<string, Element[]>[] | undefined;
  return part => {
    if (part === root) return fresh;
    const id = idOf(part);
    if (only(oldIds.get(id))) return newIds.has(id) ? only(newIds.get(id)) : null;
    if (!part.matches('form')) return;
    const [before, after] = (records ??= [root, fresh].map(tree => groupBy(findAllIn(tree, 'form'), exactRecordOf)));
    return only(before.get(exactRecordOf(part))) && only(after.get(exactRecordOf(part)));
  };
}

/** One whose id has left the answer stays where it is, beside a neighbour that has not. */
function placeOf(
  part: Element,
  replacementOf: ReturnType<typeof replacementsIn>,
): ((standIn: Element) => void) | undefined {
  const replacement = replacementOf(part);
  if (replacement) return standIn => replacement.replaceWith(standIn);
  if (replacement === undefined) return;

  for (let before = part.previousElementSibling; before; before = before.previousElementSibling) {
    const neighbour = replacementOf(before);
    if (neighbour) return beside(neighbour.parentElement!, childrenOf(neighbour.parentElement!).indexOf(neighbour) + 1);
  }

  const next = childrenOf(part.parentElement!).map(replacementOf).find(Boolean);
  const parent = next?.parentElement ?? replacementOf(part.parentElement!);
  return parent ? beside(parent, 0) : undefined;
}

const beside = (parent: Element, index: number) => (standIn: Element) =>
  parent.insertBefore(standIn, childrenOf(parent)[index] ?? null);

/** A morph pairs elements by their ids, so the part has one of its own for that time. */
function standIn(part: Element, inert: Document, place: (standIn: Element) => void): () => void {
  const id = idOf(part);
  const wasSkipped = part.hasAttribute(SKIP);
  const keptId = `htmx-kept-${++lastId}`;
  if (!id || document.querySelectorAll(`#${CSS.escape(id)}`).length > 1) part.setAttribute('id', keptId);
  part.setAttribute(SKIP, '');
  // A clone of a custom element would start, without its content.
  const copy = inert.importNode(part);
  // htmx 4 would move a preserved part aside, and put the empty copy into the page for a moment.
  for (const name of ['hx-preserve', 'data-hx-preserve']) copy.removeAttribute(name);
  place(copy);
  return () => {
    if (!wasSkipped) part.removeAttribute(SKIP);
    if (id) part.setAttribute('id', id);
    else part.removeAttribute('id');
  };
}
