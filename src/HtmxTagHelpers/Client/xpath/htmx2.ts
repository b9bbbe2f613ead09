import { Marks } from './marks';
import { evaluate } from './paths';
import { translateSelection } from './selection';
import { translateSideParts } from './side_parts';
import { isXPath } from './stand_ins';
import { prepareTargets, xpathBehind } from './targets';
import { page } from '../page';
import { cancel } from '../support/listeners';
import { onFirst, onLast } from '../adapters/htmx2/events';
import { bodyOf, headerOf } from '../adapters/htmx2/headers';
import {
  api,
  htmx2,
  type ConfirmDetail,
  type RequestConfig,
  type ResponseInfo,
  type Swap,
  type SwapDetail,
} from '../adapters/htmx2/htmx';
import { replaceHeader, wrapHelpers } from '../adapters/htmx2/internals';

const retargeted = new WeakSet<RequestConfig>();
const selections = new WeakMap<SwapDetail, { first: string; current(): string }>();
const marksOfResponses = new WeakMap<XMLHttpRequest, Marks>();

const attributeOf = (element: Element, name: string) => api().getClosestAttributeValue(element, `hx-${name}`);

export function connectHtmx2XPath() {
  onFirst<{ elt: Element }>('beforeProcessNode', ({ elt }) => {
    // The app may load htmx after this script.
    if (page.start('xpath-2')) serveOtherCallers();
    prepareTargets(elt);
  });

  onFirst<ConfirmDetail>('confirm', putTrueTarget);
  onFirst<RequestConfig>('configRequest', (config, event) => {
    if (!putTrueTarget(config, event)) return;
    retargeted.add(config);
    config.headers['HX-Target'] = config.target.getAttribute('id')!;
  });
  onFirst<ResponseInfo>('beforeRequest', info => {
    if (retargeted.has(info.requestConfig)) info.target = info.requestConfig.target;
  });

  onFirst<ResponseInfo>('beforeOnLoad', translateRetarget);
  onFirst<SwapDetail>('beforeSwap', translateBody);
  onLast<SwapDetail>('beforeSwap', selectAgain);
}

/** Tells whether it has. Where nothing is found, the request ends as htmx ends it for CSS. */
function putTrueTarget(detail: { elt: Element; target: Element }, event: Event): boolean {
  const { elt } = detail;
  // With another target, htmx.ajax has named one.
  const xpath = detail.target === elt && xpathBehind(attributeOf(elt, 'target'));
  if (!xpath) return false;

  const [target] = evaluate(xpath, elt);
  if (target) {
    detail.target = target;
  } else {
    cancel(event);
    htmx2().trigger(elt, 'htmx:targetError', { error: 'htmx:targetError', target: xpath });
  }
  return !!target;
}

function translateRetarget(info: ResponseInfo) {
  const { xhr, requestConfig } = info;
  const marks = new Marks(requestConfig.elt);
  marksOfResponses.set(xhr, marks);
  xhr.addEventListener('loadend', () => afterSwap(info.target, () => marks.remove()));

  const retarget = headerOf(xhr, 'HX-Retarget');
  if (!isXPath(retarget)) return;

  const css = marks.translate(retarget);
  replaceHeader(xhr, 'HX-Retarget', () => css);
}

/** A swap may wait for a delay or a view transition. */
function afterSwap(target: Element, action: () => void) {
  const isWaiting = () => target.classList.contains(htmx2().config.swappingClass);
  if (!isWaiting()) return action();

  const observer = new MutationObserver(() => {
    if (isWaiting()) return;
    observer.disconnect();
    action();
  });
  observer.observe(target, { attributeFilter: ['class'] });
}

function translateBody(detail: SwapDetail) {
  const { xhr, serverResponse, requestConfig } = detail;
  const marks = marksOfResponses.get(xhr);
  if (!marks || typeof serverResponse !== 'string') return;
  const isPlainError = xhr.status >= 400 && bodyOf(xhr).kind !== 'html';
  if (!isPlainError) detail.serverResponse = translateSideParts(serverResponse, marks);

  const reselect = headerOf(xhr, 'HX-Reselect');
  const xpath = reselect ?? detail.select ?? detail.selectOverride ?? attributeOf(requestConfig.elt, 'select');
  if (!isXPath(xpath)) return;

  // The app's listeners may still change the response.
  const selectOob = attributeOf(requestConfig.elt, 'select-oob');
  const css = keepingLast(html => translateSelection(xpath, html, selectOob));
  const current = () => css(detail.serverResponse);
  if (reselect) return replaceHeader(xhr, 'HX-Reselect', current);

  detail.select = undefined;
  detail.selectOverride = current();
  selections.set(detail, { first: detail.selectOverride, current });
}

function selectAgain(detail: SwapDetail) {
  const selection = selections.get(detail);
  if (selection && selection.first === detail.selectOverride) detail.selectOverride = selection.current();
}

function keepingLast(translate: (html: string) => string): (html: string) => string {
  let last: { html: string; css: string } | undefined;
  return html => {
    if (last?.html !== html) last = { html, css: translate(html) };
    return last.css;
  };
}

function serveOtherCallers() {
  wrapHelpers(
    ({ querySelectorExt, getTarget }) => ({
      querySelectorExt: (element, selector) =>
        isXPath(selector) ? evaluate(selector, element)[0] : querySelectorExt(element, selector),
      getTarget: element => {
        const xpath = xpathBehind(attributeOf(element, 'target'));
        return xpath ? evaluate(xpath, element)[0] : getTarget(element);
      },
    }),
    withSideParts,
  );
}

function withSideParts(swap: Swap): Swap {
  return (target, html, spec, options) => {
    const start = options?.contextElement ?? target;
    const marks = new Marks(start instanceof Element ? start : document.body);
    const translated = typeof html === 'string' ? translateSideParts(html, marks) : html;
    if (translated === html) return swap(target, html, spec, options);

    function afterSwapCallback() {
      marks.remove();
      options?.afterSwapCallback?.();
    }
    swap(target, translated, spec, { ...options, afterSwapCallback });
  };
}
