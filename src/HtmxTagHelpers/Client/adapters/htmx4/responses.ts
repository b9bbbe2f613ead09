import { Body } from '../../body';
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { STOP_POLLING } from '../../rules/causes';
import { report } from '../../support/dom';
import { removeBlanks } from '../shared/blanks';
import { onEnd, onFirst, onLast } from './events';
import { planFailure } from './failure_plan';
import type { Handling } from './handling';
import { htmx4, type Context, type SwapTask } from './htmx';
import { endAfter, readBodyInstead, restartTimeout } from './internals';

const handlings = new WeakMap<Context, Handling>();
const stopped = new WeakSet<Element>();

export const exchangeOf = (ctx: Context) => handlings.get(ctx)?.exchange;

export function hasStoppedPolling({ sourceEvent, sourceElement }: Context): boolean {
  return sourceEvent.type === 'every' && stopped.has(sourceElement);
}

export function watchEnd(exchange: Exchange, ctx: Context) {
  handlings.set(ctx, { exchange, planned: { target: ctx.target, swap: ctx.swap } });
  exchange.header = name => ctx.response?.headers.get(name) ?? null;
  hooks.onSend.run(exchange);
}

export function watchResponses() {
  onHandled(onLast, 'before:response', answer);
  onHandled(onFirst, 'after:request', receive);
  // htmx parses before its next event, and loads the images of a <body>. The app's listeners see the text as it came.
  onHandled(onEnd, 'after:request', (handling, ctx) => handling.exchange.status < 400 && keepText(handling, ctx));
  onHandled(onEnd, 'response:error', keepText);
  onHandled(onFirst, 'before:swap', ({ exchange: { keepsText, body } }, ctx) => {
    if (keepsText && ctx.text === body.html) ctx.text = body.text;
  });
  onHandled(onFirst, 'before:swap', correctTargets);
  onHandled(onFirst, 'error', (handling, ctx) => (handling.isLost = ctx.text === undefined));
  onHandled(onFirst, 'finally:request', finish);

  // Up to here only listeners can have changed these. Headers, hx-status and noSwap follow.
  onHandled(onLast, 'response:error', (handling, { target, swap }) => {
    handling.isDecidedByApp = target !== handling.planned.target || swap !== handling.planned.swap;
  });

  onHandled(onLast, 'before:swap', (handling, ctx, tasks, event) => {
    const plan = handling.exchange.status >= 400 && planFailure(handling, ctx, tasks, event);
    if (plan) hooks.onError.run(handling.exchange, plan);
  });

  onFirst('finally:swap', ({ ctx }) => {
    removeBlanks();

    // Events would fire on the document, where from:body misses them. A blank may have taken the source's place.
    if (ctx.sourceElement?.isConnected === false) ctx.sourceElement = document.body;
  });
}

function onHandled(
  on: typeof onFirst,
  name: string,
  listener: (handling: Handling, ctx: Context, tasks: SwapTask[], event: Event) => unknown,
) {
  on(name, ({ ctx, tasks }, event) => handlings.has(ctx) && listener(handlings.get(ctx)!, ctx, tasks, event));
}

function answer({ exchange }: Handling, ctx: Context) {
  exchange.status = ctx.response!.status;
  exchange.address = ctx.response!.raw.url;
  exchange.body = new Body(exchange.header);
  hooks.onHeaders.run(exchange, read => {
    restartTimeout(ctx);
    Object.assign(ctx, { swap: 'none', push: 'false', replace: 'false' });
    readBodyInstead(ctx, read);
  });
}

function receive({ exchange, planned }: Handling, ctx: Context, _: unknown, event: Event) {
  const { target } = exchange;
  exchange.status = ctx.response!.status;
  exchange.body = new Body(exchange.header, ctx.text);
  if (exchange.status === STOP_POLLING) stopped.add(exchange.element);
  hooks.onBody.run(exchange);
  if (exchange.isIgnored) return event.preventDefault();
  if (exchange.fills) Object.assign(ctx, Object.assign(planned, exchange.fills), { select: null });
  else if (exchange.target !== target) ctx.target = planned.target = exchange.target;

  const isTargetGone = (ctx.target as Element | undefined)?.isConnected === false && !ctx.hx?.retarget;
  if (isTargetGone) swapUpdates(exchange, ctx);
}

/** Not where a listener has put its own markup there. */
function keepText({ exchange: { keepsText, body } }: Handling, ctx: Context) {
  if (keepsText && ctx.text === body.text) ctx.text = body.html;
}

/** htmx swaps nothing once the target has left the page, and would fire the events where from:body misses them. */
function swapUpdates(exchange: Exchange, ctx: Context) {
  const { body } = document;
  const { html: text, hasSideParts } = exchange.body;
  if (!ctx.sourceElement.isConnected) ctx.sourceElement = body;
  if (!hasSideParts) return;

  const { sourceElement } = ctx;
  endAfter(ctx, htmx4().swap({ sourceElement, target: body, text, swap: 'none', push: 'false', replace: 'false' }));
}

/** As in htmx 2, the response's own target wins over hx-status, and a missing target is reported. */
function correctTargets(handling: Handling, ctx: Context, tasks: SwapTask[]) {
  handling.hasReachedSwap = true;
  for (const task of tasks) {
    if (task.type === 'main' && ctx.hx?.retarget) task.target = htmx4().find(ctx.sourceElement, ctx.hx.retarget);
    if (task.type === 'partial' && !task.target) report('an update found no target');
  }
}

function finish({ exchange, planned, isLost = false, hasReachedSwap }: Handling) {
  const isTargetGone = !hasReachedSwap && (planned.target as Element | undefined)?.isConnected === false;
  hooks.onEnd.run(exchange, { isLost, isTargetGone });
}
