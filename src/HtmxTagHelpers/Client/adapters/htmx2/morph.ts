import type { Idiomorph as Morpher } from 'idiomorph';
import { load } from '../../support/loading';
import { htmx2 } from './htmx';

const KEPT = '[hx-morph-skip],[hx-preserve],[data-hx-preserve]';

let loaded: typeof Morpher | undefined;

/** The morph extension brings it along. */
export const appsMorpher = () => (window as { Idiomorph?: typeof Morpher }).Idiomorph;

export async function prepareMorph() {
  loaded ??= (await load<typeof import('../../bundles/idiomorph')>('idiomorph')).Idiomorph;
}

export function morph(element: Element, fresh: Element) {
  const added: Element[] = [];
  (loaded ?? appsMorpher())!.morph(element, fresh, {
    callbacks: {
      beforeNodeMorphed: (node: Node) => !(node instanceof Element && node.matches(KEPT)),
      afterNodeAdded: (node: Node) => void (node instanceof Element && added.push(node)),
    },
  });
  htmx2().process(element);
  for (const node of added) htmx2().trigger(node, 'htmx:load', {});
}
