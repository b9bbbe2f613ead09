// A scrolling box that a swap replaces keeps its position, as when a wide table is sorted.
import { listenFirst } from '../../support/listeners';
import { isNavigation } from './causes';
import { only } from './identity';
import { applies } from './scope';
import { findIn, swapHooks } from './swaps';

const scrolled = new Set<Element>();

export function keepScrollPositions() {
  listenFirst('scroll', (_, { target }) => target instanceof Element && scrolled.add(target));

  swapHooks.begin.add(({ target, cause }, afterwards) => {
    for (const box of scrolled) {
      if (!box.isConnected) scrolled.delete(box);
      if (isNavigation(cause) || !target.contains(box) || !applies('focus', box)) continue;

      const { scrollLeft: left, scrollTop: top } = box;
      const selector = selectorOf(box);
      if (!only(findIn([target], selector))) continue;
      afterwards(arrived => only(findIn(arrived, selector))?.scrollTo({ left, top, behavior: 'instant' }));
    }
  });
}

function selectorOf(box: Element): string {
  const id = box.getAttribute('id');
  const classes = [...box.classList].filter(name => !name.startsWith('htmx-')).map(name => `.${CSS.escape(name)}`);
  return id ? `#${CSS.escape(id)}` : CSS.escape(box.localName) + classes.join('');
}
