// htmx 4's swap takes only text, and rewrites it by a regex. Older browsers leave "<" unescaped in an attribute, so
// markup made from nodes could come back as other nodes. Its tasks take nodes.
import { htmx4, type Detail } from './htmx';

export function swapNodes(target: Element, nodes: Node[], swap: string) {
  const ctx = { sourceElement: target, target, text: '', swap: `${swap} swapEmpty:true`, push: 'false', isOurs: true };
  const fill = (event: Event) => {
    const { detail } = event as CustomEvent<Detail>;
    if (detail.ctx === ctx) detail.tasks[0].fragment.append(...nodes);
  };

  addEventListener('htmx:before:swap', fill, true);
  try {
    void htmx4().swap(ctx);
  } finally {
    removeEventListener('htmx:before:swap', fill, true);
  }
}
