// Makes a swap around some of the target's elements. They never move, and the app's scripts hear only of what is new.
import { adapter } from '../../page';
import { childrenOf, create, groupBy, hasMatch, lineOf, only } from '../../support/dom';
import type { Swap } from '../../swap';
import { planMorph } from '../unsaved/morph_around';

export interface Plan {
  kept: Element[];
  run(): void;
}

/** The target as the swap would leave it. Nothing if that is not one element, or if scripts would have to run. */
export function freshOf({ target, replaces, content }: Swap): Element | undefined {
  const nodes = content();
  const fresh =
    replaces === 'element' ? only(nodes.filter(node => node instanceof Element)) : (target.cloneNode() as Element);
  if (replaces === 'content') fresh!.append(...nodes);
  return fresh && !hasMatch(fresh, 'script') ? fresh : undefined;
}

/** Gives nothing if a part has no certain place in the fresh content. */
export function planAround(
  { target, isMorph }: Swap,
  fresh: Element,
  parts: Element[],
  replacementOf: (part: Element) => Element | undefined,
): Plan | undefined {
  if (isMorph) return planMorph(target, fresh, parts);

  const replacements = new Map([[target, fresh]]);
  for (const part of parts) {
    const replacement = part !== target && target.contains(part) && replacementOf(part);
    if (!replacement || !pairLines(lineBelow(target, part), lineBelow(fresh, replacement), replacements)) return;
  }

  // The parts and their ancestors stay. Between them, each run of old nodes gives way to the new run.
  const staying = groupBy([...replacements.keys()].slice(1), element => element.parentElement!);
  const runs: (() => void)[] = [];
  for (const parent of staying.keys()) {
    const stays = new Set<Node>(staying.get(parent));
    const kept = childrenOf(parent).filter(child => stays.has(child));
    const newKept = kept.map(child => replacements.get(child)!);
    const [oldRuns, newRuns] = [runsBetween(parent, kept), runsBetween(replacements.get(parent)!, newKept)];
    if (!oldRuns || !newRuns) return;
    oldRuns.forEach((run, i) => runs.push(() => replaceRun(parent, run, newRuns[i], kept[i])));
  }

  return { kept: parts, run: () => runs.forEach(run => run()) };
}

function lineBelow(root: Element, element: Element): Element[] {
  const line = lineOf(element);
  return line.slice(0, line.indexOf(root));
}

function pairLines(line: Element[], freshLine: Element[], replacements: Map<Element, Element>): boolean {
  const isAlike = (element: Element, replacement: Element) =>
    element.localName === replacement.localName &&
    element.getAttribute('id') === replacement.getAttribute('id') &&
    (replacements.get(element) ?? replacement) === replacement;
  if (line.length !== freshLine.length || !line.every((element, i) => isAlike(element, freshLine[i]))) return false;
  line.forEach((element, i) => replacements.set(element, freshLine[i]));
  return true;
}

/** Nothing if the kept children stand in another order. */
function runsBetween(parent: Element, kept: Element[]): Node[][] | undefined {
  const runs: Node[][] = [[]];
  for (const node of parent.childNodes) {
    if (node === kept[runs.length - 1]) runs.push([]);
    else runs.at(-1)!.push(node);
  }

  return runs.length === kept.length + 1 ? runs : undefined;
}

/** In one element, htmx cleans the old nodes up and announces the new ones as in any swap. */
function replaceRun(parent: Element, old: Node[], fresh: Node[], before?: Element) {
  if (![...old, ...fresh].some(node => node instanceof Element || node.textContent!.trim())) return;
  adapter().replace(parent.insertBefore(create('div', {}, ...old), before ?? null), fresh);
}
