// What a page loads by itself, by `load` or `revealed`, is a placeholder in the page that the server renders. A refresh
// leaves the loaded content as it is, and does not load it again.
import type { Exchange } from '../../exchange';
import { adapter, hooks } from '../../page';
import { ownAttribute, requestOf } from '../../support/attributes';
import { findAllIn, groupBy } from '../../support/dom';
import type { Afterwards, Swap } from '../../swap';

const TRIGGERED = '[hx-trigger],[data-hx-trigger]';

interface Load {
  source: Element;
  isGet: boolean;
  /** The source itself, or the elements that have taken its place. */
  inItsPlace?: Element[];
  /** What has taken its place, if that is no element. */
  text?: string;
  elsewhere?: Element;
  /** It has added rows, as in an infinite list. A refresh drops those, so it must be able to load again. */
  hasAdded?: boolean;
}

/** For each subscriber, its requests that have been sent, and what their answers have filled. */
const loaded = new WeakMap<Element, Map<string, Load[]>>();
const loads = new WeakMap<Exchange, Load>();
/** htmx 4 starts an element anew when one of its attributes changes, as its token does each time. */
const alreadyLoaded = new WeakSet<Element>();
let refreshing: Element | undefined;

const triggerOf = (element: Element) => ownAttribute(element, 'trigger') ?? '';
const isLazy = (element: Element) => /\b(load|revealed|intersect)\b/.test(triggerOf(element));
const hasLoaded = (element: Element, root: Element) =>
  /\b(load|revealed|intersect\b.*\bonce)\b/.test(triggerOf(element)) && !!loaded.get(root)?.has(requestOf(element));

export function noteLazyParts() {
  hooks.onTrigger.add((element, event) => {
    // Idiomorph adds copies, which htmx 2 starts within the morph.
    if (refreshing?.contains(element) && hasLoaded(element, refreshing)) alreadyLoaded.add(element);
    return alreadyLoaded.has(element) && /^(load|revealed|intersect)$/.test(event?.type ?? '');
  });
  hooks.onSend.add(exchange => exchange.cause === 'once' && noteSent(exchange));
  hooks.beforeChange.add((swap, afterwards) => {
    const load = swap.isMain && loads.get(swap.exchange!);
    if (load) noteFilled(load, swap, afterwards);
  });
}

function noteSent(exchange: Exchange) {
  const { element: source } = exchange;
  const subscriber = source.closest('[data-htmx-refresh]');
  if (!subscriber) return;
  const ofSubscriber = loaded.get(subscriber) ?? new Map<string, Load[]>();
  const all = [...ofSubscriber.values()].flat();

  // A lazy part within loaded content stays with that content.
  const parts = all.flatMap(({ inItsPlace = [], elsewhere }) => [...inItsPlace, elsewhere]);
  const earlier = all.find(load => load.source === source);
  if (!earlier && parts.some(part => part?.contains(source))) return;

  const load = earlier ?? { source, isGet: exchange.method === 'GET' };
  loads.set(exchange, load);
  if (!earlier) ofSubscriber.set(requestOf(source), [...(ofSubscriber.get(requestOf(source)) ?? []), load]);
  loaded.set(subscriber, ofSubscriber);
}

function noteFilled(load: Load, { target, replaces, style, content }: Swap, afterwards: Afterwards) {
  if (replaces === 'nothing') {
    load.hasAdded = load.isGet && !style.startsWith('none');
  } else if (target === load.source || (replaces === 'element' && target.contains(load.source))) {
    const text = content().reduce((all, node) => all + (node instanceof Text ? node.data : ''), '');
    afterwards(arrived => Object.assign(load, arrived.length ? { inItsPlace: arrived } : { text }));
  } else {
    afterwards(arrived => (load.elsewhere = arrived[0]));
  }
}

/** Gives the loaded content with the placeholder that it stands for, and the other elements that were filled. */
export function loadedPartsOf(
  root: Element,
  fresh: Element,
  senders: Element[],
): { placed: Map<Element, Element>; filled: Element[] } {
  const placeholders = groupBy(findAllIn(fresh, TRIGGERED).filter(isLazy), requestOf);
  const [placed, filled] = [new Map<Element, Element>(), [] as Element[]];
  const isPresent = ({ source, inItsPlace = [source], text }: Load) =>
    text !== undefined || inItsPlace.some(part => root.contains(part));

  for (const [request, all] of loaded.get(root) ?? []) {
    const staying: Load[] = [];
    for (const [i, load] of all.filter(isPresent).entries()) {
      const { source, inItsPlace = [], text, elsewhere } = load;
      const placeholder = placeholders.get(request)?.[i];
      if (!placeholder || load.hasAdded) {
        // An element that is morphed into another placeholder would never load.
        if (source.isConnected && source !== root) adapter().replace(source, []);
        continue;
      }

      staying.push(load);
      if (text !== undefined) placeholder.replaceWith(text);
      if (senders.includes(source)) placed.set(source, placeholder);
      for (const part of inItsPlace) if (root.contains(part)) placed.set(part, placeholder);
      if (elsewhere && elsewhere !== root && root.contains(elsewhere)) filled.push(elsewhere);
    }

    // A POST is never sent again while the page has its placeholder.
    const isDone = staying.length || (placeholders.has(request) && !all.some(load => load.isGet));
    if (isDone) loaded.get(root)!.set(request, staying);
    else loaded.get(root)!.delete(request);
  }

  return { placed, filled };
}

/** Call it just before the morph. A morph may keep the old element or take the fresh one. */
export function loadNothingAgain(root: Element, fresh: Element) {
  for (const element of [root, fresh].flatMap(tree => findAllIn(tree, TRIGGERED))) {
    if (hasLoaded(element, root)) alreadyLoaded.add(element);
  }

  refreshing = root;
  queueMicrotask(() => (refreshing = undefined));
}
