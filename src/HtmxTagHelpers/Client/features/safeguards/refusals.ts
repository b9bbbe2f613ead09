// What the user refuses is not sent, and a choice that was not saved does not stay on the page.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { sideHooks } from '../../side_hooks';
import { listenFirst } from '../../support/listeners';
import { causeOf } from './causes';
import { entries, groupOf, setState } from './entries';
import type { Control } from './identity';
import { applies } from './scope';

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
  hooks.trigger.add((element, event) => {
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

export function isChoice(element?: EventTarget | null): element is Control {
  return element instanceof Element && element.matches('select,[type=checkbox],[type=radio]');
}

export function undoUnsavedChoices() {
  sideHooks.decline.add(element => isChoice(element) && undo(element, Infinity));
  hooks.finish.add((exchange, { isLost }) => (isLost || exchange.status >= 400) && undoChoiceOf(exchange));
}

function undoChoiceOf(exchange: Exchange) {
  const choice = exchange.event?.target;
  if (!isChoice(choice) || exchange.method === 'GET') return;

  // A form with a submit button only asks on change, as for a running total. The choice is still to be saved.
  const isOnlyAsking =
    choice !== exchange.element && choice.form?.querySelector('button:not([type=button]),[type=submit]');
  if (!isOnlyAsking) undo(choice, causeOf(exchange).left);
}

function undo(choice: Control, unlessChangedAfter: number) {
  if (!applies('failures', choice) || (entries.get(choice)?.time ?? 0) > unlessChangedAfter) return;

  for (const control of groupOf(choice)) {
    const entry = entries.get(control);
    if (entry) setState(control, (entry.state = entry.accepted));
  }
}
