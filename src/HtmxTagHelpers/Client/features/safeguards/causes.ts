// Who caused a request, and when. Most rules of the safeguards follow from that.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';

export interface Cause {
  /** Missing for a stream's message. */
  exchange?: Exchange;
  /** From a poll, a publish, `load` or a stream. All else is the user's, also htmx.ajax. */
  isPages: boolean;
  /** The moment at which its values were taken. */
  left: number;
}

const causes = new WeakMap<Exchange, Cause>();
let moments = 0;

/** A clock that gives no moment twice. */
export const now = () => ++moments;

export function noteCauses(isFromTimerOrLoad: (exchange: Exchange) => boolean) {
  hooks.prepare.add(exchange => {
    const isPages = isFromTimerOrLoad(exchange) || /^(htmx-publish$|sse:)/.test(exchange.event?.type ?? '');
    causes.set(exchange, { exchange, isPages, left: now() });
  });
}

export function causeOf(exchange?: Exchange): Cause {
  return causes.get(exchange!) ?? { isPages: true, left: now() };
}

/** A form's submit, or the click on a submit button with a request of its own. */
export function isSubmit(element: Element, event?: Event): boolean {
  const { type, form } = element as HTMLButtonElement;
  return event?.type === 'submit' || (event?.type === 'click' && type === 'submit' && !!form);
}

/** The user is going to another page, where nothing of this one belongs. */
export function isNavigation({ exchange }: Cause): boolean {
  if (!exchange) return false;
  const isBoostedLink = exchange.headers['HX-Boosted'] && exchange.method === 'GET' && !exchange.attribute('target');
  return !!(isBoostedLink || exchange.headers['HX-History-Restore-Request']);
}
