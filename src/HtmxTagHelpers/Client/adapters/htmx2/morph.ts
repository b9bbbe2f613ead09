import type { Idiomorph as Morpher } from 'idiomorph';
import { having } from '../../support/attributes';
import { lineOf } from '../../support/dom';
import { load } from '../../support/loading';
import { htmx2 } from './htmx';

const KEPT = '[hx-morph-skip],[hx-preserve],[data-hx-preserve]';
const WITH_VERB = having('get', 'post', 'put', 'patch', 'delete');

let loaded: typeof Morpher | undefined;

/** The morph extension brings it along. */
export const appsMorpher = () => (window as { Idiomorph?: typeof Morpher }).Idiomorph;

export async function prepareMorph() {
  loaded ??= (await load<typeof import('../../bundles/idiomorph')>('idiomorph')).Idiomorph;
}

export function morph(element: Element, fresh: Element, onChanged?: () => void) {
  const added: Element[] = [];
  const withVerb = [...element.querySelectorAll(WITH_VERB)];
  const rival = focusedRivalIn(element);
  rival?.setAttribute('id', 'htmx-unmatched');
  (loaded ?? appsMorpher())!.morph(element, fresh, {
    callbacks: {
      beforeNodeMorphed: (node: Node) => !(node instanceof Element && node.matches(KEPT)),
      afterNodeAdded: (node: Node) => void (node instanceof Element && added.push(node)),
    },
  });
  rival?.removeAttribute('id');
  for (const old of withVerb) if (old.isConnected && !old.matches(WITH_VERB)) dropListeners(old);
  onChanged?.();
  htmx2().process(element);
  for (const node of added) htmx2().trigger(node, 'htmx:load', {});
}

/** Idiomorph looks no further than a row with the focus, so it would make a deleted one the kept row that follows. */
function focusedRivalIn(root: Element): Element | undefined {
  return lineOf(document.activeElement).find(
    one =>
      root.contains(one.parentElement) &&
      !one.closest('[hx-morph-skip]') &&
      one.matches(`:not([id],:has([hx-morph-skip])):has(~ ${CSS.escape(one.localName)}[hx-morph-skip])`),
  );
}

/** htmx never looks again at an element that has lost its verb, so Details would still send the request of Approve. */
function dropListeners(element: Element) {
  const copy = element.cloneNode(false) as Element;
  copy.append(...element.childNodes);
  element.replaceWith(copy);
}
