// A double click submits once. A submit with other values takes its turn, even if the first answer replaces the form.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { nearestAttribute } from '../../support/attributes';
import { formOf } from '../fields';
import { isSubmit } from './causes';
import { only, recordKeyOf, requestOf } from './identity';
import { applies } from './scope';
import { findIn, swapHooks } from './swaps';

/** The browser may need this long to leave after a redirect, and the button can be clicked until then. */
const TIME_TO_LEAVE = 2000;

const underWay = new Map<Exchange, { form: HTMLFormElement; content: string }>();
const contents = new WeakMap<Exchange, string>();

/** Submits that htmx has queued without their values, with the button of each. */
const queued = new Map<HTMLFormElement, Element | null>();

export function submitOnce() {
  hooks.trigger.add(isRepeated);
  hooks.prepare.add(exchange => {
    const { element, event } = exchange;
    if (!isSubmit(element, event)) return;
    queued.delete(formOf(element)!);
    contents.set(exchange, contentOf(element, event));
  });
  hooks.send.add(exchange => {
    if (contents.has(exchange))
      underWay.set(exchange, { form: formOf(exchange.element)!, content: contents.get(exchange)! });
  });

  // On htmx 2 the end is told after the queued request has left.
  hooks.arrive.add(exchange => exchange.header('HX-Redirect') || underWay.delete(exchange));
  hooks.finish.add(exchange => {
    if (exchange.header('HX-Redirect')) setTimeout(() => underWay.delete(exchange), TIME_TO_LEAVE);
    else underWay.delete(exchange);
  });
  followQueuedSubmits();
}

function buttonOf(element: Element, event?: Event): Element | null {
  return event?.type === 'submit' ? (event as SubmitEvent).submitter : element;
}

/** The values of the fields as they stand: FormData would leave out those that are disabled during the request. */
function contentOf(element: Element, event?: Event): string {
  const form = formOf(element);
  const button = buttonOf(element, event) as HTMLButtonElement | null;
  const fields = [...document.querySelectorAll<HTMLInputElement>('input,textarea,option')].filter(
    field => field.form === form,
  );
  const states = fields.map(field => [field.value, field.checked, (field as Element as HTMLOptionElement).selected]);
  return JSON.stringify([button?.name && button.value, button && requestOf(button), states]);
}

function isRepeated(element: Element, event?: Event): boolean {
  const form = formOf(element);
  const hasOwnRule = nearestAttribute(element, 'sync') ?? nearestAttribute(element, 'sync:inherited');
  if (!form || !isSubmit(element, event) || !applies('order', element) || hasOwnRule) return false;

  const running = [...underWay.values()].filter(submit => submit.form === form);
  const isSame = running.some(({ content }) => content === contentOf(element, event));
  if (running.length && !isSame) queued.set(form, buttonOf(element, event));
  return isSame;
}

/** htmx 2 forgets a queued request whose element has left the page. */
function followQueuedSubmits() {
  const waiting: (() => void)[] = [];
  swapHooks.begin.add(({ target }, afterwards) => {
    for (const [form, button] of queued) {
      if (!target.contains(form)) continue;

      const key = recordKeyOf(form);
      afterwards(arrived => {
        if (form.isConnected) return;
        queued.delete(form);
        const twin = only(findIn<HTMLFormElement>(arrived, 'form').filter(other => recordKeyOf(other) === key));
        if (twin) waiting.push(() => submitInstead(form, button, twin));
      });
    }
  });
  hooks.content.add(() => waiting.splice(0).forEach(submit => submit()));
}

/** Only if the new form holds just what the user has submitted. */
function submitInstead(old: HTMLFormElement, button: Element | null, twin: HTMLFormElement) {
  const visibleValues = (form: Element) =>
    JSON.stringify(
      findIn<HTMLInputElement>([form], 'input:not([type=hidden]),textarea,select').map(field => [
        field.value,
        field.checked,
      ]),
    );
  const buttons = findIn<HTMLElement>([twin], 'button,[type=submit]');
  const twinButton =
    button &&
    only(buttons.filter(other => other.textContent === button.textContent && requestOf(other) === requestOf(button)));
  if (visibleValues(old) !== visibleValues(twin) || (button && !twinButton)) return;

  if (twinButton) twinButton.click();
  else HTMLFormElement.prototype.requestSubmit.call(twin);
}
