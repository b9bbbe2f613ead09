import type { Idiomorph as Morpher } from 'idiomorph';
import { having } from '../../support/attributes';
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

export function morph(element: Element, fresh: Element) {
  const added: Element[] = [];
  const withVerb = [...element.querySelectorAll(WITH_VERB)];
  (loaded ?? appsMorpher())!.morph(element, fresh, {
    callbacks: {
      beforeNodeMorphed: (node: Node) => !(node instanceof Element && node.matches(KEPT)),
      afterNodeAdded: (node: Node) => void (node instanceof Element && added.push(node)),
    },
  });
  for (const old of withVerb) if (old.isConnected && !old.matches(WITH_VERB)) dropListeners(old);
  htmx2().process(element);
  for (const node of added) htmx2().trigger(node, 'htmx:load', {});
}

/** htmx never looks again at an element that has lost its verb, so Details would still send the request of Approve. */
function dropListeners(element: Element) {
  const copy = element.cloneNode(false) as Element;
  copy.append(...element.childNodes);
  element.replaceWith(copy);
}
