// Tells the safeguards of each swap of htmx 4, and does what they decide.
import type { Exchange } from '../../exchange';
import { lacksBoostedPart, leavesToBrowser } from '../../features/navigation/arrivals';
import { causeOf } from '../../features/safeguards/causes';
import { staysForDraft } from '../../features/safeguards/failures';
import { forgetAim, noteAim } from '../../features/safeguards/order';
import { applies } from '../../features/safeguards/scope';
import { finishSwaps, guard } from '../../features/safeguards/swaps';
import { hooks } from '../../page';
import { sideHooks } from '../../side_hooks';
import { setForNow } from '../../support/attributes';
import { listenFirst } from '../../support/listeners';
import { onFirst, onLast } from './events';
import type { Context, Request, SwapTask } from './htmx';
import { swapNodes } from './node_swaps';

/** By the request, which a copy of the context for an error's swap shares. */
const exchanges = new WeakMap<Request, Exchange>();

export const isPagesOnHtmx4 = ({ event }: Exchange) => event?.type === 'every' || event?.type === 'load';

export function guardHtmx4Swaps() {
  let prepared: Exchange;
  hooks.prepare.add(exchange => (prepared = exchange));
  onLast('config:request', ({ ctx }) => follow(ctx, prepared));

  onFirst('after:request', ({ ctx }, event) => {
    const exchange = exchanges.get(ctx.request);
    if (!exchange) return;

    if (staysForDraft(exchange) || leavesToBrowser(exchange, ctx.response!.raw.url)) event.preventDefault();
    else if (lacksBoostedPart(exchange)) Object.assign(ctx, { target: document.body, select: null, swap: 'innerHTML' });
  });

  onLast('before:swap', ({ ctx, tasks }) => {
    if (ctx.isRefresh) return;

    const dropped = tasks.filter(task => task.target && !guardTask(ctx, task));
    for (const task of dropped) tasks.splice(tasks.indexOf(task), 1);
    const main = dropped.find(task => task.type === 'main');
    if (main) keepAddress(ctx);
    // What was to be shown as text has no updates.
    if (main?.swapSpec.style === 'textContent' && !exchanges.get(ctx.request)?.body.hasSideParts) tasks.length = 0;
    unsettled = tasks.filter(
      task => task.target && !isDelayed(ctx, task) && !/^(none|delete)/.test(task.swapSpec.style),
    ).length;
  });

  // The tasks of one response change the page one after the other, with no pause.
  let unsettled = 0;
  listenFirst('htmx:before:settle', () => --unsettled === 0 && finishSwaps());

  onFirst('finally:request', ({ ctx }) => {
    const exchange = exchanges.get(ctx.request);
    if (exchange) forgetAim(exchange);
    if (ctx.confirm && !ctx.fetch) sideHooks.decline.run(ctx.sourceElement);
  });
}

function follow(ctx: Context, exchange: Exchange) {
  const { sourceElement: element } = ctx;
  exchanges.set(ctx.request, exchange);
  noteAim(exchange, { get: () => ctx.target as Element | undefined, set: target => void (ctx.target = target) });

  // While a request runs, htmx 4 would keep the next trigger and drop all later ones, and so the end of a word.
  if (applies('order', element) && !exchange.attribute('sync')) setForNow(element, 'hx-sync', 'queue last');
}

function isDelayed(ctx: Context, { swapSpec }: SwapTask): boolean {
  return parseFloat(`${swapSpec.swap}`) > 0 || !!(swapSpec.transition ?? ctx.transition);
}

function guardTask(ctx: Context, task: SwapTask): boolean {
  const { fragment, swapSpec } = task;
  const target = task.target!;
  return guard({
    target,
    retarget(other) {
      this.target = task.target = other;
    },
    style: swapSpec.style,
    isDelayed: isDelayed(ctx, task),
    isMain: task.type === 'main',
    cause: causeOf(ctx.response?.headers.has('HX-Stream') ? undefined : exchanges.get(ctx.request)),
    content: () => [...fragment.children],
    postpone() {
      const nodes = [...fragment.cloneNode(true).childNodes];
      return () => void swapNodes(target, nodes, `${swapSpec.style} strip:${!!swapSpec.strip}`);
    },
  });
}

function keepAddress(ctx: Context) {
  Object.assign(ctx, { push: 'false', replace: 'false', title: '' });
  Object.assign(ctx.hx ?? {}, { pushurl: '', replaceurl: '' });
}
