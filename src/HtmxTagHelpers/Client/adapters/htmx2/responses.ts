import { Body } from '../../body';
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { COMMANDS_EVENT } from '../../settings';
import { BLANK, removeBlanks } from '../shared/blanks';
import { onFirst, onLast } from './events';
import { planFailure, responseTarget } from './failure_plan';
import { applyBoostDefaults, fill, handlings, keepText, type Handling } from './handling';
import { headerOf } from './headers';
import { htmx2, type ResponseInfo, type SwapDetail } from './htmx';
import { aimOf, findTargetsWithout, giveEmptyText, watchShouldSwap } from './internals';
import { appRunsResponseTargets, useResponseTargetsNow } from './setup';

export function watchResponses() {
  onFirst<SwapDetail>('beforeSwap', detail => {
    const handling = handlings.get(detail.xhr);
    if (handling) receive(handling, detail);
  });

  onFirst<ResponseInfo>('afterSettle', ({ xhr }) => handlings.get(xhr)?.hasBlank && removeBlanks());

  onLast<SwapDetail>('beforeSwap', detail => {
    const handling = handlings.get(detail.xhr);
    // By default htmx 2 takes each error status for an error, and swaps none. All else is the app's word.
    if (handling && !handling.isDecidedByApp && detail.isError && !detail.shouldSwap && detail.xhr.status >= 400) {
      hooks.onError.run(handling.exchange, planFailure(handling, detail));
    }

    if (handling) lendResponseTargets(handling, detail);
    if (handling?.exchange.keepsText) keepText(handling.exchange, detail);
  });
}

/** The extension runs after all listeners. Where it swaps only because of us, plain text stays text. */
function lendResponseTargets(
  { exchange, isDecidedByApp, isTakenOver, hasAppsResponseTargets }: Handling,
  detail: SwapDetail,
) {
  if (exchange.status === 200 || isTakenOver || hasAppsResponseTargets || (isDecidedByApp && !detail.shouldSwap))
    return;
  useResponseTargetsNow();
  exchange.keepsText ||= exchange.status >= 400 && !!(exchange.header('HX-Retarget') ?? responseTarget(exchange));
}

export function watchEnd(exchange: Exchange, info: ResponseInfo) {
  const { xhr } = info;
  const handling: Handling = { exchange };
  handlings.set(xhr, handling);
  exchange.header = name => headerOf(xhr, name);
  hooks.onSend.run(exchange);

  xhr.addEventListener('readystatechange', () => {
    if (xhr.readyState === xhr.HEADERS_RECEIVED) answer(handling, info);
    if (xhr.readyState === xhr.DONE && xhr.status) arrive(handling, info);
  });
  for (const ending of ['load', 'error', 'timeout', 'abort']) {
    xhr.addEventListener(ending, () => {
      exchange.status = xhr.status;
      const isTargetGone = !handling.detail && !info.target.isConnected;
      if (isTargetGone && !info.successful) swapUpdates(exchange);
      if (!exchange.isIgnored) fireSkippedEvents(handling, info);
      hooks.onEnd.run(exchange, { isLost: ending === 'error' || ending === 'timeout', isTargetGone });
    });
  }
}

function answer(handling: Handling, info: ResponseInfo) {
  const { xhr } = info;
  Object.assign(handling.exchange, { status: xhr.status, address: xhr.responseURL });
  handling.exchange.body = new Body(handling.exchange.header);

  // An app that has set the type reads the body itself.
  if (xhr.responseType) return;
  hooks.onHeaders.run(handling.exchange, (read, type) => {
    handling.isTakenOver = true;
    xhr.responseType = type;
    xhr.timeout = 0;
    if (type === 'blob') giveEmptyText(xhr);
    void read(xhr);
  });
}

/** Just before htmx handles the response. */
function arrive(handling: Handling, info: ResponseInfo) {
  const { exchange } = handling;
  const aim = aimOf(info);
  readResponse(exchange, info.xhr);
  exchange.target = aim.get();
  hooks.onBody.run(exchange);
  aim.set(exchange.target);
  // On the element itself, which may have left the page.
  if (exchange.isIgnored)
    exchange.element.addEventListener('htmx:beforeOnLoad', event => event.preventDefault(), { once: true });

  // From a target that has left the page we would not hear of the swap, and htmx would put the body in as well.
  if (handling.isTakenOver && !info.target.isConnected) info.target = document.body;
  // htmx finds updates in a success of any type.
  if (Body.ofHtml(exchange.body.text).hasSideParts) findTargetsWithout(exchange.element);

  // htmx would fire these on the element that has left the page, where no one hears them.
  if (exchange.element.isConnected) return;
  for (const [name, detail] of eventsIn(exchange.header('HX-Trigger') ?? '')) {
    if (!('target' in detail)) htmx2().trigger(document.body, name, detail);
  }
}

/** For an error whose target has left the page, of which htmx swaps nothing. */
function swapUpdates(exchange: Exchange) {
  const { html, hasSideParts } = exchange.body;
  if (exchange.status < 400 || !hasSideParts) return;
  htmx2().swap?.(document.body, html, { swapStyle: 'none', ignoreTitle: true }, { contextElement: exchange.element });
}

function readResponse(exchange: Exchange, { status, response }: XMLHttpRequest) {
  exchange.status = status;
  exchange.body = new Body(exchange.header, typeof response === 'string' ? response : '');
}

function receive(handling: Handling, detail: SwapDetail) {
  const { exchange } = handling;
  handling.detail = detail;
  if (handling.isTakenOver) {
    detail.shouldSwap = false;
    detail.serverResponse = '';
    return;
  }

  handling.hasBlank = exchange.body.text.includes(BLANK);

  if (exchange.status !== 200) handling.hasAppsResponseTargets = appRunsResponseTargets(exchange.element);

  if (exchange.fills) fill(exchange.fills, detail);
  if (exchange.status >= 400) watchShouldSwap(detail, () => (handling.isDecidedByApp = true));
  else if (!exchange.fills) applyBoostDefaults(exchange, detail);
}

/** Without a swap of its own, htmx 2 fires no late events. Commands must run all the same. */
function fireSkippedEvents({ exchange, detail, isTakenOver }: Handling, info: ResponseInfo) {
  const wouldSwap = detail?.shouldSwap ?? (info.successful && exchange.status !== 204);
  if (wouldSwap && 'successful' in info) return;

  const source = exchange.element.isConnected ? exchange.element : document.body;
  for (const timing of ['Swap', 'Settle']) {
    for (const [name, payload] of eventsIn(exchange.header(`HX-Trigger-After-${timing}`) ?? '')) {
      if (isTakenOver || name === COMMANDS_EVENT) htmx2().trigger(source, name, payload);
    }
  }
}

function eventsIn(header: string): [string, object][] {
  if (header[0] !== '{') return (header.match(/[^\s,]+/g) ?? []).map(name => [name, {}]);

  const detailOf = (value: unknown) => (value?.constructor === Object ? (value as object) : { value });
  return Object.entries(JSON.parse(header) as object).map(([name, value]) => [name, detailOf(value)]);
}
