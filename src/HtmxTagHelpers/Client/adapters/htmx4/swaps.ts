// Tells the features of each swap of htmx 4, and does what they decide.
import { listenFirst } from '../../support/listeners';
import { replacedBy, type Swap } from '../../swap';
import { announce, finishSwaps } from '../shared/swaps';
import { onLast } from './events';
import { exchanges } from './handling';
import type { Context, SwapTask } from './htmx';

export function watchSwaps() {
  // The tasks of one response change the page one after the other, with no pause.
  let unsettled = 0;
  listenFirst('htmx:before:settle', () => --unsettled === 0 && finishSwaps());

  onLast('before:swap', ({ ctx, tasks }) => {
    if (ctx.isOurs) return;
    unsettled = 0;
    const remaining = tasks.filter(task => {
      const swap = task.target && swapOf(ctx, task);
      const goesAhead = !swap || announce(swap);
      if (swap && swap.isMain && swap.isDropped) keepAddress(ctx);
      return goesAhead;
    });
    tasks.splice(0, tasks.length, ...remaining);
    unsettled = tasks.filter(
      task => task.target && !isDelayed(ctx, task) && !/^(none|delete)/.test(task.swapSpec.style),
    ).length;
  });
}

function swapOf(ctx: Context, task: SwapTask): Swap {
  const { style } = task.swapSpec;
  const exchange = ctx.response?.headers.has('HX-Stream') ? undefined : exchanges.get(ctx.request);
  return {
    target: task.target!,
    replaces: replacedBy(style),
    isMorph: style.endsWith('Morph'),
    style,
    isDelayed: isDelayed(ctx, task),
    isMain: task.type === 'main',
    exchange,
    cause: exchange?.cause ?? 'once',
    content: () => contentOf(task),
  };
}

/** Copies, since htmx may yet swap the task's own nodes. */
function contentOf({ fragment, swapSpec }: SwapTask): Node[] {
  const first = fragment.firstElementChild;
  const parent = first && (swapSpec.strip ?? first.localName === 'body') ? first : fragment;
  if (swapSpec.style === 'textContent') return [new Text(parent.textContent)];
  return [...parent.childNodes].map(node => node.cloneNode(true));
}

function isDelayed(ctx: Context, { swapSpec }: SwapTask): boolean {
  return parseFloat(`${swapSpec.swap}`) > 0 || !!(swapSpec.transition ?? ctx.transition);
}

function keepAddress(ctx: Context) {
  Object.assign(ctx, { push: 'false', replace: 'false', title: '' });
  Object.assign(ctx.hx ?? {}, { pushurl: '', replaceurl: '' });
}
