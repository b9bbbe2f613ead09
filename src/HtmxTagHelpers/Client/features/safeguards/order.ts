// Of two answers for one target, the later request's stays. The page's own never lands over a newer answer.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { sideHooks } from '../../side_hooks';
import { find } from '../../support/dom';
import { causeOf, now, type Cause } from './causes';
import { applies } from './scope';
import { swapHooks, type Swap } from './swaps';

/** Where a request's answer will land. */
export interface Aim {
  get(): Element | undefined;
  set(target: Element): void;
}

/** A stream may run for hours beside many other answers. */
const MOST_LANDINGS = 200;

const running = new Map<Exchange, Aim>();

interface Landing {
  /** The target, and what has taken its place. */
  covers: Element[];
  /** It stands for a row that was deleted. */
  parent: Element | null;
  cause: Cause;
  time: number;
}

/** Only those that an answer which is still on its way may come after. */
let landings: Landing[] = [];

/** For the adapters: a request that is on its way, or waits for its turn. */
export function noteAim(exchange: Exchange, aim: Aim) {
  running.set(exchange, aim);
}

export function forgetAim(exchange: Exchange) {
  running.delete(exchange);
}

export function keepOrder() {
  swapHooks.review.add(isOutdated);
  swapHooks.begin.add((swap, afterwards) => {
    const { original: target = swap.target, cause } = swap;
    const landing = { covers: [target], parent: target.parentElement, cause, time: now() };
    const oldest = Math.min(...[...running.keys()].map(exchange => causeOf(exchange).left));
    landings = [...landings.filter(({ time }) => time > oldest).slice(-MOST_LANDINGS), landing];
    afterwards(arrived => {
      landing.covers.push(...arrived);
      followReplacedTargets(target, arrived);
    });
  });
  hooks.finish.add(forgetAim);
}

function isOutdated({ target, cause, isMain }: Swap): boolean {
  const { exchange, isPages, left } = cause;
  if (!exchange || !applies('order', exchange.element) || exchange.attribute('sync')) return false;

  if (!isPages) {
    // An earlier POST has still been carried out, so its updates land.
    return (
      isMain && landings.some(other => !other.cause.isPages && other.cause.left > left && other.covers.includes(target))
    );
  }

  // The server may have read its data before it carried out the user's request that has been answered since.
  const isNewer = (other: Landing) =>
    other.cause.exchange !== exchange && (other.cause.isPages ? other.cause.left : other.time) > left;
  const overlaps = ({ covers, parent }: Landing) =>
    target.contains(parent) || covers.some(place => place.contains(target));
  const isStale = landings.some(other => other.cause.exchange && isNewer(other) && overlaps(other));
  if (isStale) sideHooks.catchUp.run(exchange.element);
  return isStale;
}

/** The earlier answer has replaced the element that the later one was meant for, which would then be lost. */
function followReplacedTargets(replaced: Element, arrived: Element[]) {
  for (const [exchange, aim] of running) {
    const target = aim.get();
    if (exchange.status || target?.isConnected !== false || !applies('order', exchange.element)) continue;

    const selector = exchange.attribute('target') ?? '';
    const byId =
      /^#[\w-]+$/.test(selector) && selector === `#${target.getAttribute('id')}` && find(`[id="${selector.slice(1)}"]`);
    const successor = byId || (target === replaced && arrived.length === 1 && arrived[0]);
    if (successor) aim.set(successor);
  }
}
