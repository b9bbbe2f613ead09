// htmx announces each top-level element of a swap. A search of each of 1,000 rows costs far more than one of all.
import { hooks } from '../../page';

const waiting = new Set<Element>();

export function noteContent(root: Element) {
  if (!waiting.size) queueMicrotask(announceContent);
  waiting.add(root);
}

export function announceContent() {
  const roots = [...waiting];
  waiting.clear();

  const parent = roots[1] && roots[0].parentElement;
  const fillsParent = parent && roots.length * 2 > parent.childElementCount;
  const searched = fillsParent ? [parent, ...roots.filter(root => root.parentElement !== parent)] : roots;
  for (const root of searched) hooks.onContent.run(root);
}
