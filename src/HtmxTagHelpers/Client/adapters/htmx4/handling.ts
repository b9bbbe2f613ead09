import type { Exchange } from '../../exchange';
import type { Context, Request } from './htmx';

/** By the request, which a copy of the context for an error's swap shares. */
export const exchanges = new WeakMap<Request, Exchange>();

/** What has become of a response so far. */
export interface Handling {
  exchange: Exchange;
  /** The target and swap as they were when the request left. */
  planned: Pick<Context, 'target' | 'swap'>;
  isDecidedByApp?: boolean;
  isLost?: boolean;
  hasReachedSwap?: boolean;
}
