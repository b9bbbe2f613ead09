import { Idiomorph } from 'idiomorph';
import type { Morph } from '../../features/refresh/refreshing';
import { htmx2 } from './htmx';

const KEPT = '[hx-morph-skip],[hx-preserve],[data-hx-preserve]';

export const morphOnHtmx2: Morph = (element, fresh) => {
  const added: Element[] = [];
  Idiomorph.morph(element, fresh, {
    callbacks: {
      beforeNodeMorphed: (node: Node) => !(node instanceof Element && node.matches(KEPT)),
      afterNodeAdded: (node: Node) => void (node instanceof Element && added.push(node)),
    },
  });

  htmx2().process(element);
  for (const node of added) htmx2().trigger(node, 'htmx:load', {});
  return Promise.resolve();
};
