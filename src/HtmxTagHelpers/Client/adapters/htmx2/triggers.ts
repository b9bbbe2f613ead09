// htmx 2 fires htmx:confirm first for every request, with or without a question.
import { hooks } from '../../page';
import { cancel } from '../../support/listeners';
import { onFirst, onLast } from './events';
import type { ConfirmDetail } from './htmx';
import { isFromAjaxCall } from './internals';

/** A poll, `load` and htmx.ajax all come without an event. Only `load` is announced by htmx:trigger. */
const eventlessTriggers = new WeakMap<Element, string | undefined>();
let justTriggered: Element | undefined;

export const eventlessTriggerOf = (element: Element) => eventlessTriggers.get(element);

export function watchTriggers() {
  onFirst<{ elt: Element }>('trigger', ({ elt }) => (justTriggered = elt));
  onFirst<ConfirmDetail>('confirm', (detail, event) => {
    const { elt, triggeringEvent } = detail;
    const isPoll = elt !== justTriggered && elt.matches('[hx-trigger*=every],[data-hx-trigger*=every]');
    justTriggered = undefined;
    if (!triggeringEvent) eventlessTriggers.set(elt, isFromAjaxCall(detail) ? undefined : isPoll ? 'every' : 'load');
    if (hooks.onTrigger.run(elt, triggeringEvent)) cancel(event);
  });
  onLast<ConfirmDetail>('confirm', askInstead);
}

/** Unless a listener of the app has taken the question. */
async function askInstead({ elt, question, issueRequest }: ConfirmDetail, event: Event) {
  const ask = question && hooks.onConfirm.run(elt);
  if (!ask) return;
  event.preventDefault();
  if (await ask(question)) issueRequest(true);
  else hooks.onDecline.run(elt);
}
