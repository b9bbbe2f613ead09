// Makes a swap around some of the target's elements. They never move, and the app's scripts hear only of what is new.
import { adapter } from '../../page';
import { create, groupBy, hasMatch, lineOf, only } from '../../support/dom';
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
  twinOf: (part: Element) => Element | undefined,
): Plan | undefined {
  if (isMorph) return planMorph(target, fresh, parts);

  const twins = new Map([[target, fresh]]);
  for (const part of parts) {
    const twin = part !== target && target.contains(part) && twinOf(part);
    if (!twin || !pairLines(lineBelow(target, part), lineBelow(fresh, twin), twins)) return;
  }

  // The parts and their ancestors stay. Between them, each run of old nodes gives way to the new run.
  const staying = groupBy([...twins.keys()].slice(1), element => element.parentElement!);
  const runs: (() => void)[] = [];
  for (const parent of staying.keys()) {
    const stays = new Set<Node>(staying.get(parent));
    const posts = [...parent.children].filter(child => stays.has(child));
    const newPosts = posts.map(post => twins.get(post)!);
    const [oldRuns, newRuns] = [runsBetween(parent, posts), runsBetween(twins.get(parent)!, newPosts)];
    if (!oldRuns || !newRuns) return;
    oldRuns.forEach((run, i) => runs.push(() => replaceRun(parent, run, newRuns[i], posts[i])));
  }

  return { kept: parts, run: () => runs.forEach(run => run()) };
}

function lineBelow(root: Element, element: Element): Element[] {
  const line = lineOf(element);
  return line.slice(0, line.indexOf(root));
}

function pairLines(line: Element[], freshLine: Element[], twins: Map<Element, Element>): boolean {
  const isAlike = (element: Element, twin: Element) =>
    element.localName === twin.localName &&
    element.getAttribute('id') === twin.getAttribute('id') &&
    (twins.get(element) ?? twin) === twin;
  if (line.length !== freshLine.length || !line.every((element, i) => isAlike(element, freshLine[i]))) return false;
  line.forEach((element, i) => twins.set(element, freshLine[i]));
  return true;
}

/** Nothing if the posts stand in another order. */
function runsBetween(parent: Element, posts: Element[]): Node[][] | undefined {
  const runs: Node[][] = [[]];
  for (const node of parent.childNodes) {
    if (node === posts[runs.length - 1]) runs.push([]);
    else runs.at(-1)!.push(node);
  }

  return runs.length === posts.length + 1 ? runs : undefined;
}

/** In one element, htmx cleans the old nodes up and announces the new ones as in any swap. */
function replaceRun(parent: Element, old: Node[], fresh: Node[], before?: Element) {
  if (![...old, ...fresh].some(node => node instanceof Element || node.textContent!.trim())) return;
  adapter().replace(parent.insertBefore(create('div', {}, ...old), before ?? null), fresh);
}
