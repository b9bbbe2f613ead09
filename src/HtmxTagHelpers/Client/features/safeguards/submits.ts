// Rule 4: a submit is dropped only if it would send the very same request as one that is not over.
import type { Exchange } from '../../exchange';
import { adapter, hooks, now, settings } from '../../page';
import { leavesPage, TIME_TO_LEAVE } from '../../rules/leaving';
import { isSameRequest, type Sent } from '../../rules/same_request';
import { requestOf } from '../../support/attributes';
import { findIn, groupBy, only } from '../../support/dom';
import { elementsOf, formOf, isSubmit } from '../../support/forms';
import { applies } from '../../support/scope';
import type { Afterwards, Swap } from '../../swap';

interface Submit extends Sent {
  form: HTMLFormElement;
  overAt: number;
}

/** The last one of each form. After another, the first one's values are a change again. */
const latest = new Map<HTMLFormElement, Submit>();
const submits = new WeakMap<Exchange, Submit>();
/** htmx 2 queues a submit without its values, and takes them when the first has ended. */
const triggeredAt = new WeakMap<Event, number>();
const queued = new Map<HTMLFormElement, { element: Element; button: Element | null; time: number }>();
let timeOfRepeated: number | undefined;

export function submitOnce() {
  hooks.onTrigger.add((element, event) => void (isSubmit({ element, event }) && noteTrigger(element, event!)));
  hooks.onConfigured.add(exchange => isSubmit(exchange) && compare(exchange));
  hooks.onSend.add(
    exchange => submits.has(exchange) && latest.set(submits.get(exchange)!.form, submits.get(exchange)!),
  );
  hooks.onEnd.add(exchange => submits.has(exchange) && end(exchange, submits.get(exchange)!));
  hooks.beforeChange.add(followQueuedSubmits);
}

function noteTrigger(element: Element, event: Event) {
  const form = formOf(element);
  if (!form || triggeredAt.has(event)) return;
  triggeredAt.set(event, timeOfRepeated ?? now());
  const button = event instanceof SubmitEvent ? event.submitter : element;
  if (latest.get(form)?.overAt === Infinity) queued.set(form, { element, button, time: triggeredAt.get(event)! });
}

function compare(exchange: Exchange) {
  const { element, event, method, url, values } = exchange;
  const form = formOf(element);
  queued.delete(form!);
  if (!form || !applies('order', element) || exchange.attribute('sync') || !(values instanceof FormData)) return;

  const submit = { form, method, url, values: [...values], overAt: Infinity };
  const running = [...latest.values()].filter(earlier => earlier.overAt > triggeredAt.get(event!)!);
  const ignored = new Set([settings.field, ...(running.length ? disabledNamesOf(form) : [])]);
  if (running.some(earlier => isSameRequest(earlier, submit, ignored))) exchange.isCancelled = true;
  if (exchange.isCancelled) return;
  latest.delete(form);
  submits.set(exchange, submit);
}

/** hx-disabled-elt takes these out of a second submit. A name that an enabled control has too still counts. */
function disabledNamesOf(form: HTMLFormElement): string[] {
  const byName = groupBy(elementsOf(form), field => field.name);
  return [...byName].filter(([, fields]) => fields.every(field => field.matches(':disabled'))).map(([name]) => name);
}

/** The button can still be clicked while the browser leaves, and while its dialog fades. */
async function end(exchange: Exchange, submit: Submit) {
  // What has waited behind this request is htmx's now.
  if (queued.get(submit.form)?.element === exchange.element) queued.delete(submit.form);
  if (leavesPage(exchange)) await new Promise(resolve => setTimeout(resolve, TIME_TO_LEAVE));
  else if (exchange.commandsDone) await exchange.commandsDone;
  submit.overAt = now();
  setTimeout(() => latest.get(submit.form) === submit && latest.delete(submit.form), TIME_TO_LEAVE);
}

/** htmx 2 forgets a queued submit whose form has left the page. It goes by the new form, if that sends just the same. */
function followQueuedSubmits({ target }: Swap, afterwards: Afterwards) {
  for (const [form, { button, time }] of queued) {
    if (!target.contains(form)) continue;
    const submitted = contentOf(form);
    const isSame = (other: HTMLFormElement) => isSameRequest(submitted, contentOf(other), new Set([settings.field]));
    afterwards(arrived => {
      // A poll spares a form that is being saved, which that save's answer may still replace.
      if (form.isConnected) return;
      queued.delete(form);
      const replacement = only(findIn<HTMLFormElement>(arrived, 'form').filter(isSame));
      if (replacement)
        void adapter()
          .whenListening(replacement)
          .then(() => submitAgain(replacement, button, time));
    });
  }
}

const contentOf = (form: HTMLFormElement): Sent => ({
  method: '',
  url: requestOf(form),
  values: [...new FormData(form)],
});

function submitAgain(form: HTMLFormElement, button: Element | null, time: number) {
  const purposeOf = (one: Element) =>
    [one.textContent, one.getAttribute('name'), one.getAttribute('value'), requestOf(one)].join();
  const sameButton =
    button && only(elementsOf(form).filter(other => other.type === 'submit' && purposeOf(other) === purposeOf(button)));
  timeOfRepeated = time;
  if (button) sameButton?.click();
  else HTMLFormElement.prototype.requestSubmit.call(form);
  timeOfRepeated = undefined;
}
