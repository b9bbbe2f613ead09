// Tells the features of each swap of htmx 2, and does what they decide.
import { Body } from '../../body';
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { replacedBy, type Swap } from '../../swap';
import { announce, finishSwaps } from '../shared/swaps';
import { onFirst, onLast } from './events';
import { handlings } from './handling';
import { headerOf } from './headers';
import { htmx2, type ResponseInfo, type SwapDetail } from './htmx';
import { appsMorpher } from './morph';
import { stylesOfSideParts } from './side_parts';

interface SidePartDetail {
  target: Element;
  fragment: DocumentFragment | Element;
  shouldSwap: boolean;
}

/** The response or message whose updates htmx is swapping. Their events do not name it. */
let current: { exchange?: Exchange; styleFor(target: Element): string } | undefined;

export function expectUpdatesOf(html: string, exchange?: Exchange) {
  current = { exchange, styleFor: stylesOfSideParts(html) };
}

export function watchSwaps() {
  hooks.onBody.add(exchange => expectUpdatesOf(exchange.body.text, exchange));
  for (const name of ['sseBeforeMessage', 'wsBeforeMessage']) listenFirst(`htmx:${name}`, () => (current = undefined));
  onLast<SwapDetail>('beforeSwap', announceMain);
  for (const name of ['partialBeforeSwap', 'oobBeforeSwap']) onLast<SidePartDetail>(name, announceSidePart);

  // An update's own afterSwap has no XHR, and comes before the main content is swapped.
  onFirst<Partial<ResponseInfo>>('afterSwap', ({ xhr }) => xhr && finishSwaps());
  for (const name of ['afterRequest', 'historyRestore']) onFirst(name, finishSwaps);
}

export function swapOf(target: Element, style: string, exchange: Exchange | undefined, content: () => Node[]): Swap {
  return {
    target,
    // htmx 2 never replaces the body itself.
    replaces: target === document.body && style.startsWith('outerHTML') ? 'content' : replacedBy(style),
    isMorph: style.startsWith('morph') && !!appsMorpher(),
    style,
    isDelayed: isDelayed(style),
    isMain: false,
    exchange,
    cause: exchange?.cause ?? 'once',
    content,
  };
}

function announceMain(detail: SwapDetail) {
  const handling = handlings.get(detail.xhr);
  if (!handling || !detail.shouldSwap) return;

  const { exchange } = handling;
  const { target, serverResponse: text } = detail;
  const style = withDefault(detail.swapOverride ?? exchange.attribute('swap'), !!exchange.headers['HX-Boosted']);
  const select =
    headerOf(detail.xhr, 'HX-Reselect') ?? detail.select ?? detail.selectOverride ?? exchange.attribute('select');
  // By now this is what htmx would parse, unless it is to be shown as it is.
  const body = style.startsWith('textContent') ? Body.ofText(text) : Body.ofHtml(text);
  const swap = { ...swapOf(target, style, exchange, () => contentOf(body, select)), isMain: true };
  if (announce(swap)) return;
  if (!swap.isDropped) return void (detail.swapOverride = 'none');

  // With "none", htmx would still take the address.
  detail.shouldSwap = false;
  handling.isTakenOver = true;
  const selectOOB = exchange.attribute('select-oob');
  const options = { contextElement: exchange.element, eventInfo: detail, selectOOB };
  if (body.hasSideParts || selectOOB)
    htmx2().swap!(target, body.html, { swapStyle: 'none', ignoreTitle: true }, options);
}

function announceSidePart(detail: SidePartDetail) {
  const { target, fragment } = detail;
  const style = withDefault(current?.styleFor(target) ?? 'outerHTML');
  detail.shouldSwap &&= announce(swapOf(target, style, current?.exchange, () => [...fragment.childNodes]));
}

function withDefault(style?: string | null, isBoosted = false): string {
  const namesStyle = /^(\w+(\s|$)|morph:)/.test(style ?? '');
  return namesStyle ? style! : `${isBoosted ? 'innerHTML' : htmx2().config.defaultSwapStyle} ${style ?? ''}`;
}

function isDelayed(style: string): boolean {
  const { defaultSwapDelay, globalViewTransitions } = htmx2().config;
  const delay = /\bswap:(\S+)/.exec(style)?.[1] ?? `${defaultSwapDelay}`;
  const transition = /\btransition:(\w+)/.exec(style)?.[1] ?? `${globalViewTransitions}`;
  return parseFloat(delay) > 0 || (transition === 'true' && !!document.startViewTransition);
}

function contentOf(body: Body, select?: string | null): Node[] {
  const root = body.parse().body;
  for (const aside of root.querySelectorAll('hx-partial,[hx-swap-oob],[data-hx-swap-oob],:scope>title')) aside.remove();
  return [...(select && select !== 'unset' ? root.querySelectorAll(select) : root.childNodes)];
}
