import { Body } from '../../body';
import type { FailurePlan } from '../../exchange';
import type { Handling } from './handling';
import { htmx4, type Context, type SwapTask } from './htmx';
import { endAfter } from './internals';

/** Gives nothing where a listener or an hx-status rule has chosen how to swap. */
export function planFailure(
  handling: Handling,
  ctx: Context,
  tasks: SwapTask[],
  event: Event,
): FailurePlan | undefined {
  const { planned, exchange } = handling;
  const isRestyled = ctx.swap !== planned.swap && ctx.swap !== ctx.hx?.reswap;
  const isSwapForbidden = isRestyled && ctx.swap === 'none';
  if (handling.isDecidedByApp || (isRestyled && !isSwapForbidden)) return;

  const main = tasks.find(task => task.type === 'main');
  const isRetargeted = !!main && main.target !== planned.target;
  const ownTarget = isRetargeted && !isSwapForbidden ? (main.target ?? null) : undefined;

  // The tasks hold only the selected part, so a change needs a swap of its own.
  function swapInstead(changes: Partial<Context>) {
    event.preventDefault();
    endAfter(
      ctx,
      htmx4().swap({
        ...ctx,
        text: new Body(exchange.header, ctx.text).html,
        ...changes,
      }),
    );
  }

  return {
    ownTarget,
    isSwapForbidden,
    swapsUnasked: true,
    swap: ctx.swap,
    select: ctx.select,

    proceed({ swap, ignoresSelect } = {}) {
      if (!swap && !ignoresSelect) return;
      swapInstead({
        target: ownTarget!,
        swap: ctx.hx?.reswap ?? swap ?? ctx.swap,
        select: ignoresSelect ? null : ctx.select,
      });
    },

    divert(target) {
      event.preventDefault();
      if (!target && !exchange.body.hasSideParts) return;

      const swap = `${target ? 'innerHTML' : 'none'} ignoreTitle:true`;
      swapInstead({ target: target ?? document.body, swap, select: null, push: 'false', replace: 'false' });
    },
  };
}
