// A scrolling box that a swap replaces keeps its position, as when a wide table is sorted.
import { hooks } from '../../page';
import { isNavigation } from '../../rules/leaving';
import { findIn, only } from '../../support/dom';
import { listenFirst } from '../../support/listeners';
import { applies } from '../../support/scope';

const scrolled = new Set<Element>();

export function keepScrollPositions() {
  listenFirst('scroll', (_, { target }) => target instanceof Element && scrolled.add(target));

  hooks.beforeChange.add(({ target, exchange, cause, replaces }, afterwards) => {
    // A list beside a pane opens another record in it, which starts at its top.
    const opensOther = cause === 'user' && exchange!.method === 'GET' && !target.contains(exchange!.element);
    if (replaces === 'nothing' || isNavigation(exchange) || opensOther) return;
    for (const box of scrolled) {
      if (!box.isConnected) scrolled.delete(box);
      if (!target.contains(box) || !applies('focus', box)) continue;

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
