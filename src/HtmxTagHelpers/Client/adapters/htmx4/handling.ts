import type { Exchange } from '../../exchange';
import type { Context } from './htmx';

/** What has become of a response so far. */
export interface Handling {
  exchange: Exchange;
  /** The target and swap as they were when the request left. */
  planned: Pick<Context, 'target' | 'swap'>;
  isDecidedByApp?: boolean;
  isLost?: boolean;
  hasReachedSwap?: boolean;
}
