// What an inline handler such as onsubmit="return confirm(…)" refuses is not sent.
import { hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { applies } from '../../support/scope';

/** A handler that may or may not cancel. A constant "return false" only keeps a link from its href. */
const DECIDES = /confirm|return\s+(?!false\b)/;

const refused = new WeakSet<Event>();

/** htmx cancels these events itself, so whether the app's inline handler did can only be seen right after that. */
export function heedInlineHandlers() {
  for (const type of ['submit', 'click'] as const) {
    listenFirst(type, (_, event) =>
      event.composedPath().forEach(node => watchHandler(node as HTMLElement, `on${type}`)),
    );
  }
  hooks.onTrigger.add((element, event) => {
    const safeguard = element.matches('a[href]') ? 'navigation' : 'order';
    return refused.has(event!) && applies(safeguard, element);
  });
}

function watchHandler(element: HTMLElement, name: 'onsubmit' | 'onclick') {
  const own = element[name] as ((event: Event) => unknown) | null;
  if (!own || !DECIDES.test(element.getAttribute?.(name) ?? '')) return;

  element[name] = function (event: Event) {
    element[name] = own;
    const wasCancelled = event.defaultPrevented;
    const answer = own.call(this, event);
    if (answer === false || (event.defaultPrevented && !wasCancelled)) refused.add(event);
    return answer;
  };
}
