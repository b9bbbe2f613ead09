// What a page loads by itself, by `load` or `revealed`, is a placeholder in the page that the server renders. A refresh
// leaves the loaded content as it is, and does not load it again.
import type { Exchange } from '../../exchange';
import { adapter, hooks } from '../../page';
import { ownAttribute, requestOf } from '../../support/attributes';
import { findAllIn, groupBy } from '../../support/dom';

const TRIGGERED = '[hx-trigger],[data-hx-trigger]';

/** For each subscriber, its requests that have been sent, and what their answers have filled. */
const loaded = new WeakMap<Element, Map<string, Load[]>>();
const loads = new WeakMap<Exchange, Load>();
/** htmx 4 starts an element anew when one of its attributes changes, as its token does each time. */
const alreadyLoaded = new WeakSet<Element>();

interface Load {
  source: Element;
  /** The source itself, or what has taken its place. */
  inItsPlace?: Element[];
  elsewhere?: Element;
}

const isLazy = (element: Element) =>
  /\b(load|revealed|intersect\b.*\bonce)\b/.test(ownAttribute(element, 'trigger') ?? '');

export function noteLazyParts() {
  hooks.onTrigger.add(
    (element, event) => alreadyLoaded.has(element) && /^(load|revealed|intersect)$/.test(event?.type ?? ''),
  );
  hooks.onSend.add(exchange => exchange.cause === 'once' && noteSent(exchange));
  hooks.beforeChange.add(({ exchange, isMain, target, replaces }, afterwards) => {
    const load = isMain && loads.get(exchange!);
    if (!load) return;
    const isOwnPlace = target === load.source || (replaces === 'element' && target.contains(load.source));
    afterwards(arrived => Object.assign(load, isOwnPlace ? { inItsPlace: arrived } : { elsewhere: arrived[0] }));
  });
}

function noteSent(exchange: Exchange) {
  const { element: source } = exchange;
  const subscriber = source.closest('[data-htmx-refresh]');
  if (!subscriber) return;
  const ofSubscriber = loaded.get(subscriber) ?? new Map<string, Load[]>();
  loads.set(exchange, { source });
  ofSubscriber.set(requestOf(source), [...(ofSubscriber.get(requestOf(source)) ?? []), loads.get(exchange)!]);
  loaded.set(subscriber, ofSubscriber);
}

/** Gives the loaded content with the placeholder that it stands for, and the other elements that were filled. */
export function loadedPartsOf(
  root: Element,
  fresh: Element,
  senders: Element[],
): { placed: Map<Element, Element>; filled: Element[] } {
  const placeholders = groupBy(findAllIn(fresh, TRIGGERED).filter(isLazy), requestOf);
  const [placed, filled] = [new Map<Element, Element>(), [] as Element[]];
  for (const [request, all] of loaded.get(root) ?? []) {
    const present = all.filter(({ source, inItsPlace = [source] }) => inItsPlace.some(part => root.contains(part)));
    loaded.get(root)!.set(request, present);
    for (const [i, { source, inItsPlace = [], elsewhere }] of present.entries()) {
      const placeholder = placeholders.get(request)?.[i];
      // On htmx 2, an element that is morphed into another placeholder would never load.
      if (!placeholder && source.isConnected) adapter().replace(source, []);
      if (!placeholder) continue;
      if (senders.includes(source)) placed.set(source, placeholder);
      for (const part of inItsPlace) if (root.contains(part)) placed.set(part, placeholder);
      if (elsewhere && elsewhere !== root && root.contains(elsewhere)) filled.push(elsewhere);
    }

    if (!placeholders.has(request)) loaded.get(root)!.delete(request);
  }

  return { placed, filled };
}

/** Call it before the morph. A morph may keep the old element or take the fresh one. */
export function loadNothingAgain(root: Element, fresh: Element) {
  for (const element of [root, fresh].flatMap(tree => findAllIn(tree, TRIGGERED))) {
    if (isLazy(element) && loaded.get(root)?.has(requestOf(element))) alreadyLoaded.add(element);
  }
}
