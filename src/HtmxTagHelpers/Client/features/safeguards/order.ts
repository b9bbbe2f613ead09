// Rule 3: an answer is dropped only if the user has moved on.
import type { Exchange } from '../../exchange';
import { hooks, now } from '../../page';
import { STOP_POLLING } from '../../rules/causes';
import { asksForPage } from '../../rules/leaving';
import { lineOf } from '../../support/dom';
import { listenFirst } from '../../support/listeners';
import { applies } from '../../support/scope';
import type { Afterwards, Swap } from '../../swap';

/** When the request left with which the user last asked for other content in an element. */
const refilled = new WeakMap<Element, number>();
/** When an answer to the user last came for an element, or for something in it. */
const answered = new WeakMap<Element, number>();
const closed = new WeakMap<EventTarget, number>();
const replacements = new WeakMap<Element, Element>();
/** Its target and its element with their ancestors, which they lose once they have left the page. */
const origins = new WeakMap<Exchange, { ofTarget: Element[]; ofElement: Element[] }>();

export function keepOrder() {
  hooks.onRequest.add(exchange => (exchange.queuesLast = applies('order', exchange.element)));
  hooks.onConfigured.add(exchange => {
    if (applies('order', exchange.element) && !exchange.attribute('sync')) {
      origins.set(exchange, { ofTarget: lineOf(exchange.target), ofElement: lineOf(exchange.element) });
    }
  });
  hooks.onBody.add(exchange => exchange.cause === 'user' && receive(exchange));
  hooks.beforeSwap.add(swap => (swap.isDropped ||= isTooLate(swap)));
  hooks.beforeChange.add(noteChange);
  hooks.beforeCommand.add(isForWhatHasGone);
  for (const type of ['close', 'hide.bs.modal']) listenFirst(type, (_, { target }) => closed.set(target!, now()));
}

const isSince =
  (moments: WeakMap<object, number>, { leftAt }: Exchange) =>
  (element: Element) =>
    moments.get(element)! > leftAt;

function receive(exchange: Exchange) {
  const { target, element, method } = exchange;
  // The server may have read what a poll brings before it made this change.
  if (method !== 'GET') noteAnswered(element);
  if (!target || !origins.has(exchange) || exchange.header('HX-Retarget')) return;

  const places = target.isConnected ? [target] : origins.get(exchange)!.ofTarget;
  const replacement = replacementOf(target, exchange);
  exchange.isOutdated = [...places, ...(replacement ? [replacement] : [])].some(isSince(refilled, exchange));
  // For a target that has left the page, htmx 2 would take the address and tell us nothing.
  exchange.target = replacement ?? (exchange.isOutdated ? document.body : target);
  if (exchange.isOutdated && exchange.attribute('swap')?.startsWith('textContent')) exchange.keepsText = true;
}

/** Another answer may have replaced the element that this one is meant for. */
function replacementOf(target: Element, { attribute }: Exchange): Element | null | undefined {
  let latest: Element | undefined = target;
  while (latest && !latest.isConnected) latest = replacements.get(latest);
  const id = target.getAttribute('id');
  return latest ?? (id && attribute('target') === `#${id}` ? document.getElementById(id) : undefined);
}

function isTooLate({ exchange, cause, target, isMain, replaces }: Swap): boolean {
  if (!exchange || !origins.has(exchange) || cause === 'once') return false;
  if (cause === 'user') return isMain && (!!exchange.isOutdated || isSince(refilled, exchange)(target));

  // After a poll's last answer, none comes again.
  const isStale = replaces !== 'nothing' && exchange.status !== STOP_POLLING && isSince(answered, exchange)(target);
  if (isStale) hooks.onCatchUp.run(exchange.element);
  return isStale;
}

function noteChange({ exchange, cause, target, isMain, replaces }: Swap, afterwards: Afterwards) {
  const isUsers = cause === 'user';
  const refills = isUsers && isMain && replaces !== 'nothing' && (exchange!.method === 'GET' || asksForPage(exchange!));
  if (isUsers) noteAnswered(target);
  if (refills) refilled.set(target, exchange!.leftAt);

  afterwards(arrived => {
    if (arrived.length === 1 && arrived[0] !== target) replacements.set(target, arrived[0]);
    if (refills) for (const element of arrived) refilled.set(element, exchange!.leftAt);
  });
}

function noteAnswered(element: Element) {
  for (const outer of lineOf(element)) answered.set(outer, now());
}

/** A slow save of one record must not close or reset the dialog in which the next one is being edited. */
function isForWhatHasGone(command: string, element: Element, exchange: Exchange): boolean {
  const origin = origins.get(exchange);
  if (!origin || command === 'openDialog') return false;
  const dialog = element.closest('dialog[open],.modal.show');
  const places = [...lineOf(element), ...origin.ofElement.filter(outer => element.contains(outer))];
  return places.some(isSince(refilled, exchange)) || (!!dialog && isSince(closed, exchange)(dialog));
}
