import type { Exchange } from '../../exchange';
import { boostDefaults } from '../shared/boost';
import type { SwapDetail } from './htmx';
import { lendNoAttributes } from './settling';

/** What has become of a response so far. */
export interface Handling {
  exchange: Exchange;
  detail?: SwapDetail;
  /** Whether a listener has set shouldSwap, even to the value that it had. */
  isDecidedByApp?: boolean;
  /** Whether we deal with the response, in place of htmx's swap. */
  isTakenOver?: boolean;
  /** Whether the app itself has switched that extension on. */
  hasAppsResponseTargets?: boolean;
  hasBlank?: boolean;
}

export const handlings = new WeakMap<XMLHttpRequest, Handling>();

export function fill({ target, swap }: NonNullable<Exchange['fills']>, detail: SwapDetail) {
  if (swap.includes('settle:0')) lendNoAttributes();
  Object.assign(detail, { target, swapOverride: swap, selectOverride: 'unset' });
}

export function applyBoostDefaults(exchange: Exchange, detail: SwapDetail) {
  if (exchange.header('HX-Retarget')) return;

  const { target, select, swap } = boostDefaults(exchange);
  detail.target = target ?? detail.target;
  detail.selectOverride ??= select;
  detail.swapOverride ??= swap;
}

export function isParsed({ attribute }: Exchange, detail: SwapDetail): boolean {
  return !(detail.swapOverride ?? attribute('swap'))?.startsWith('textContent');
}

/** Not where a listener has put its own markup there. */
export function keepText(exchange: Exchange, detail: SwapDetail) {
  const { text, html } = exchange.body;
  if (isParsed(exchange, detail) && detail.serverResponse === text) detail.serverResponse = html;
}
