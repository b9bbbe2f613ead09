// Tells the safeguards of each swap of htmx 2, and does what they decide.
import { Body } from '../../body';
import type { Exchange } from '../../exchange';
import { lacksBoostedPart, leavesToBrowser } from '../../features/navigation/arrivals';
import { causeOf } from '../../features/safeguards/causes';
import { staysForDraft } from '../../features/safeguards/failures';
import { noteAim } from '../../features/safeguards/order';
import { isChoice } from '../../features/safeguards/refusals';
import { applies } from '../../features/safeguards/scope';
import { finishSwaps, guard } from '../../features/safeguards/swaps';
import { hooks } from '../../page';
import { sideHooks } from '../../side_hooks';
import { onFirst, onLast } from './events';
import { headerOf } from './headers';
import { htmx2, type ConfirmDetail, type ResponseInfo, type SwapDetail } from './htmx';
import { aimOf, isFromAjaxCall } from './internals';
import { stylesOfSideParts } from './side_parts';

interface SidePartDetail {
  target: Element;
  fragment: DocumentFragment | Element;
  shouldSwap: boolean;
}

const exchanges = new WeakMap<XMLHttpRequest, Exchange>();
const askedByScript = new WeakSet<Element>();

/** The response or message whose updates htmx is swapping. Their events do not name it. */
let current: { exchange?: Exchange; styleFor(target: Element): string } | undefined;

/** A poll and `load` have no event, and neither has htmx.ajax. */
export const isPagesOnHtmx2 = ({ element, event }: Exchange) => !event && !askedByScript.has(element);

export function guardHtmx2Swaps() {
  followRequests();
  hooks.arrive.add(exchange => (current = { exchange, styleFor: stylesOfSideParts(exchange.body.text) }));
  sideHooks.message.add(html => (current = { styleFor: stylesOfSideParts(html) }));

  onLast<SwapDetail>('beforeSwap', guardMain);
  for (const name of ['partialBeforeSwap', 'oobBeforeSwap']) onLast<SidePartDetail>(name, guardSidePart);

  // An update's own afterSwap has no XHR, and comes before the main content is swapped.
  onFirst<Partial<ResponseInfo>>('afterSwap', ({ xhr }) => xhr && finishSwaps());
  for (const name of ['afterRequest', 'confirm']) onFirst(name, finishSwaps);
  onLast<ConfirmDetail>('confirm', askAboutChoice);
}

function followRequests() {
  let leaving: Exchange;
  onFirst<ConfirmDetail>('confirm', detail => askedByScript[isFromAjaxCall(detail) ? 'add' : 'delete'](detail.elt));
  hooks.depart.add(exchange => (leaving = exchange));
  onFirst<ResponseInfo>('beforeSend', info => {
    exchanges.set(info.xhr, leaving);
    noteAim(leaving, aimOf(info));
  });
  onFirst<ResponseInfo>('beforeOnLoad', ({ xhr }, event) => {
    const exchange = exchanges.get(xhr);
    if (exchange && (staysForDraft(exchange) || leavesToBrowser(exchange, xhr.responseURL))) event.preventDefault();
  });
  onFirst<SwapDetail>('beforeSwap', detail => {
    if (!exchanges.has(detail.xhr) || !lacksBoostedPart(exchanges.get(detail.xhr)!)) return;
    Object.assign(detail, { target: document.body, selectOverride: undefined, swapOverride: 'innerHTML' });
  });
}

function guardMain(detail: SwapDetail) {
  const exchange = exchanges.get(detail.xhr);
  if (!exchange || !detail.shouldSwap) return;

  const { target, serverResponse: html } = detail;
  const style = withDefault(detail.swapOverride ?? exchange.attribute('swap'), !!exchange.headers['HX-Boosted']);
  const select =
    headerOf(detail.xhr, 'HX-Reselect') ?? detail.select ?? detail.selectOverride ?? exchange.attribute('select');
  // By now this is what htmx would parse, unless it is to be shown as it is.
  const body = style.startsWith('textContent') ? Body.ofText(html) : Body.ofHtml(html);
  const content = () => contentOf(body, select);
  const mayGoAhead = guard({
    target,
    retarget(other) {
      this.target = detail.target = other;
    },
    style,
    isDelayed: isDelayed(style),
    isMain: true,
    cause: causeOf(exchange),
    content,
    postpone: () => swapLater(target, style.startsWith('textContent') ? html : content(), style),
  });
  if (mayGoAhead) return;

  // Neither the content nor its address is taken.
  detail.shouldSwap = false;
  const options = { contextElement: exchange.element, eventInfo: detail };
  if (body.hasSideParts) htmx2().swap!(target, html, { swapStyle: 'none', ignoreTitle: true }, options);
}

function guardSidePart(detail: SidePartDetail) {
  if (!detail.shouldSwap) return;

  const { target, fragment } = detail;
  const style = withDefault(current?.styleFor(target));
  const content = () => [...fragment.children];
  detail.shouldSwap = guard({
    target,
    retarget(other) {
      this.target = detail.target = other;
    },
    style,
    isDelayed: isDelayed(style),
    isMain: false,
    cause: causeOf(current?.exchange),
    content,
    postpone: () => swapLater(target, [...fragment.childNodes], style),
  });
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

function contentOf(body: Body, select?: string | null): Element[] {
  const root = body.parse().body;
  for (const aside of root.querySelectorAll('hx-partial,[hx-swap-oob]')) aside.remove();
  return [...(select && select !== 'unset' ? root.querySelectorAll(select) : root.children)];
}

function swapLater(target: Element, content: Node[] | string, style: string): () => void {
  return () => {
    const nodes = new DocumentFragment();
    if (typeof content !== 'string') nodes.append(...content);
    const spec = { swapStyle: style.split(' ')[0] };
    htmx2().swap!(target, typeof content === 'string' ? content : nodes, spec, { contextElement: target });
  };
}

/** htmx 2 fires nothing when its own question is answered with Cancel. */
function askAboutChoice({ elt, question, issueRequest }: ConfirmDetail, event: Event) {
  if (!question || !isChoice(elt) || !applies('failures', elt)) return;

  event.preventDefault();
  if (confirm(question)) issueRequest(true);
  else sideHooks.decline.run(elt);
}
