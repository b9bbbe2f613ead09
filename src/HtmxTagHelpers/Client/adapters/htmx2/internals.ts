// All that we use of htmx 2 beyond its documented API. docs/architecture.md lists each function, and
// HtmxInternalsTests fails when what it relies on changes.
import {
  api,
  htmx2,
  type ConfirmDetail,
  type Extension,
  type ExtensionApi,
  type ResponseInfo,
  type Swap,
  type SwapDetail,
} from './htmx';

type Body = Parameters<XMLHttpRequest['send']>[0];

interface InternalData {
  listenerInfos?: { trigger: string; listener: EventListener; on: EventTarget }[];
  requestCount?: number;
  webSocket?: unknown;
}

const dataOf = (element: Element) => (element as { 'htmx-internal-data'?: InternalData })['htmx-internal-data'];

/** No event of htmx 2 can make a request wait, so its XHR does. */
export function holdSend(
  xhr: XMLHttpRequest,
  ready: Promise<unknown>,
  on: { header(name: string, value: string): void; hold(): void; send(body: Body): Body },
) {
  const native = XMLHttpRequest.prototype;
  let isHeld = false;

  xhr.setRequestHeader = (name, value) => {
    native.setRequestHeader.call(xhr, name, value);
    on.header(name, value);
  };
  xhr.send = async body => {
    isHeld = true;
    on.hold();
    await ready;
    if (isHeld) native.send.call(xhr, on.send(body));
    isHeld = false;
  };

  // An XHR that has not been sent fires nothing on abort, and htmx would wait for it for good.
  xhr.abort = () => {
    if (!isHeld) return native.abort.call(xhr);
    isHeld = false;
    for (const type of ['abort', 'loadend']) xhr.dispatchEvent(new ProgressEvent(type));
  };
}

/** A download is read as a blob, and the app's listeners would throw on reading the XHR's text. */
export function giveEmptyText(xhr: XMLHttpRequest) {
  Object.defineProperty(xhr, 'responseText', { value: '' });
}

/** A listener that sets shouldSwap to false for an error changes nothing that we could see afterwards. */
export function watchShouldSwap(detail: SwapDetail, onSet: () => void) {
  let { shouldSwap } = detail;
  Object.defineProperty(detail, 'shouldSwap', {
    get: () => shouldSwap,
    set(value: boolean) {
      shouldSwap = value;
      onSet();
    },
  });
}

/** htmx reads the target only when the response has come, so it can still be changed. */
export function aimOf(info: ResponseInfo) {
  return { get: () => info.target, set: (target: Element) => void (info.target = target) };
}

/** A poll, `load` and htmx.ajax all come without an event. */
export function isFromAjaxCall(detail: ConfirmDetail): boolean {
  return !!(detail as { etc?: { returnPromise?: boolean } }).etc?.returnPromise;
}

/**
 * htmx seeks each update's target from the source's root, so it finds none once the source has left the page, as
 * after an update that removes its row. Only this search asks with `composed: false`.
 */
export function findTargetsWithout(source: Element) {
  source.getRootNode = options =>
    options?.composed === false && !source.isConnected ? document : document.getRootNode.call(source, options);
}

/** htmx cancels a submit or a click before its first event, so for formtarget="_blank" it must not hear it at all. */
export function listenersOf(element: Element, type: string): EventListener[] {
  const all = dataOf(element)?.listenerInfos ?? [];
  return all.filter(({ trigger, on }) => trigger === type && on === element).map(({ listener }) => listener);
}

/** After a redirect htmx never counts its indicators and disabled elements down. */
export function endIndicators() {
  const { requestClass } = htmx2().config;
  for (const element of document.querySelectorAll(`.${requestClass},[data-disabled-by-htmx]`)) {
    const data = dataOf(element);
    if (!data) continue;

    data.requestCount = 0;
    element.classList.remove(requestClass);
    if (element.hasAttribute('data-disabled-by-htmx')) element.removeAttribute('disabled');
    element.removeAttribute('data-disabled-by-htmx');
  }
}

/** Switched on for the whole page, ws connects once for the element, and again for each htmx element above it. */
export function skipConnectedElements(ws: Extension) {
  const onEvent = ws.onEvent!.bind(ws);
  let isConnecting = false;

  ws.onEvent = (name, event) => {
    isConnecting = name === 'htmx:beforeProcessNode';
    try {
      return onEvent(name, event);
    } finally {
      isConnecting = false;
    }
  };

  // It opens no socket for an element that has left the page.
  ws.init({
    ...api(),
    bodyContains: element => api().bodyContains(element) && !(isConnecting && dataOf(element)?.webSocket),
  });
}

/** For an XPath in HX-Retarget or HX-Reselect: htmx reads these between two events, and lets no listener overrule it. */
export function replaceHeader(xhr: XMLHttpRequest, name: string, value: () => string) {
  const getOne = xhr.getResponseHeader.bind(xhr);
  const all = xhr.getAllResponseHeaders.bind(xhr);
  const line = RegExp(`^(${name}: ).*`, 'im');
  xhr.getResponseHeader = asked => (asked.toLowerCase() === name.toLowerCase() ? value() : getOne(asked));
  xhr.getAllResponseHeaders = () => all().replace(line, (_, start: string) => start + value());
}

/** For XPath: response targets, streams and server-sent events go through these helpers, with no event before. */
export function wrapHelpers(
  finders: (own: ExtensionApi) => Pick<ExtensionApi, 'querySelectorExt' | 'getTarget'>,
  wrapSwap: (own: Swap) => Swap,
) {
  const shared = api();
  Object.assign(shared, finders({ ...shared }), { swap: wrapSwap(shared.swap) });
  htmx2().swap = wrapSwap(htmx2().swap!);
}
