import type { Exchange } from '../../exchange';
import { COMMANDS_EVENT } from '../../features/commands';
import { hooks } from '../../page';
import { hasSideParts } from '../../support/html';
import { onFirst, onLast } from './events';
import { planFailure } from './failure_plan';
import { applyBoostDefaults, type Handling } from './handling';
import { htmx2, type ResponseInfo, type SwapDetail } from './htmx';
import { findTargetsWithout } from './updates';

const handlings = new WeakMap<XMLHttpRequest, Handling>();

export function watchResponses() {
  onFirst<SwapDetail>('beforeSwap', detail => {
    const handling = handlings.get(detail.xhr);
    if (handling) receive(handling, detail);
  });

  onLast<SwapDetail>('beforeSwap', detail => {
    const handling = handlings.get(detail.xhr);
    // By default htmx 2 takes each error status for an error, and swaps none. All else is the app's word.
    if (handling && !handling.isDecidedByApp && detail.isError && !detail.shouldSwap && detail.xhr.status >= 400) {
      hooks.fail.run(handling.exchange, planFailure(handling, detail));
    }
  });
}

export function watchEnd(exchange: Exchange, info: ResponseInfo) {
  const { xhr } = info;
  const handling: Handling = { exchange };
  handlings.set(xhr, handling);
  // Asking for a header that another origin does not expose would log an error.
  exchange.header = name => xhr.getAllResponseHeaders().match(RegExp(`^${name}: (.*)`, 'im'))?.[1] ?? null;
  hooks.send.run(exchange);

  xhr.addEventListener('readystatechange', () => xhr.readyState === xhr.HEADERS_RECEIVED && answer(handling, info));
  for (const ending of ['load', 'error', 'timeout', 'abort']) {
    xhr.addEventListener(ending, () => {
      readResponse(exchange, xhr);
      fireSkippedEvents(handling, info);
      hooks.finish.run(exchange, {
        isLost: ending === 'error' || ending === 'timeout',
        isTargetGone: !handling.detail && !info.target.isConnected,
      });
    });
  }
}

function answer(handling: Handling, info: ResponseInfo) {
  const { xhr } = info;
  handling.exchange.status = xhr.status;

  // An app that has set the type reads the body itself.
  if (xhr.responseType) return;
  hooks.answer.run(handling.exchange, (read, type) => {
    handling.isTakenOver = true;
    xhr.responseType = type;
    xhr.timeout = 0;
    void read(xhr);

    // From a target that has left the page we would not hear of the swap, and htmx would apply the body again.
    xhr.addEventListener('readystatechange', () => info.target.isConnected || (info.target = document.body));
  });
}

function readResponse(exchange: Exchange, { status, response }: XMLHttpRequest) {
  exchange.status = status;
  exchange.text = typeof response === 'string' ? response : '';
}

function receive(handling: Handling, detail: SwapDetail) {
  const { exchange } = handling;
  handling.detail = detail;
  if (handling.isTakenOver) {
    detail.shouldSwap = false;
    return;
  }

  readResponse(exchange, detail.xhr);
  hooks.receive.run(exchange);
  if (hasSideParts(exchange.text)) findTargetsWithout(exchange.element);

  if (exchange.status >= 400) noteDecision(handling, detail);
  else applyBoostDefaults(exchange, detail);
}

function noteDecision(handling: Handling, detail: SwapDetail) {
  let { shouldSwap } = detail;
  Object.defineProperty(detail, 'shouldSwap', {
    get: () => shouldSwap,
    set(value: boolean) {
      shouldSwap = value;
      handling.isDecidedByApp = true;
    },
  });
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

function eventsIn(header: string): [string, unknown][] {
  if (header[0] !== '{') return (header.match(/[^\s,]+/g) ?? []).map(name => [name, {}]);
  return Object.entries(JSON.parse(header) as object).map(([name, value]) => [name, Object(value)]);
}
