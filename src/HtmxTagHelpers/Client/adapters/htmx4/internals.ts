// All that we use of htmx 4 beyond its documented API. docs/architecture.md lists each function, and
// HtmxInternalsTests fails when what it relies on changes.
import { htmx4, type Context, type ExtensionApi } from './htmx';

interface Private {
  _htmx?: {
    listeners: { eventName: string; handler: EventListener; fromElt: EventTarget }[];
    preloadEvents?: string[];
  };
  /** The number of requests that the element is an indicator of, and of those that disable it. */
  _htmx_state?: { rc?: number; dc?: number };
}

type Running = Context & { requestTimeout?: number; extensionPromise?: Promise<unknown> };

/** htmx cancels a submit or a click before its first event, so for formtarget="_blank" it must not hear it at all. */
export function listenersOf(element: Element & Private, type: string): EventListener[] {
  const all = element._htmx?.listeners ?? [];
  return all
    .filter(({ eventName, fromElt }) => eventName === type && fromElt === element)
    .map(({ handler }) => handler);
}

/** After a redirect htmx never counts its indicators and disabled elements down. */
export function endIndicators() {
  const { requestClass } = htmx4().config;
  for (const element of document.querySelectorAll<HTMLButtonElement & Private>(`.${requestClass},[disabled]`)) {
    const state = element._htmx_state;
    if (state?.rc) element.classList.remove(requestClass);
    if (state?.dc) element.disabled = false;
    if (state) state.rc = state.dc = 0;
  }
}

/** A stream has no time limit, and an upload's counts from its last byte. Without a time, the limit ends. */
export function restartTimeout(ctx: Running, time?: number) {
  if (!ctx.requestTimeout) return;
  clearTimeout(ctx.requestTimeout);
  if (time) ctx.requestTimeout = window.setTimeout(() => ctx.request.abort('timeout'), time);
}

/** Cancelling htmx:before:response would end the indicators at once, and hide a broken connection. */
export function readBodyInstead({ response }: Context, read: (body: Response) => Promise<void>) {
  const { raw } = response!;
  raw.text = () => read(raw).then(() => '');
}

/** The request's events and its end must follow a swap that we make in place of htmx's. */
export function endAfter(ctx: Running, swap: Promise<unknown>) {
  ctx.extensionPromise = swap;
}

/** Preload puts the whole enclosing form into the URL, and fires no event before it does. */
export function collectForPreloads(
  api: ExtensionApi,
  collectInstead: (element: Element, submitter: unknown, collect: ExtensionApi['collectFormData']) => FormData,
) {
  // All extensions share this object.
  const collect = api.collectFormData.bind(api);
  api.collectFormData = (element: Element & Private, form, submitter, ...rest) =>
    element._htmx?.preloadEvents
      ? collectInstead(element, submitter, collect)
      : collect(element, form, submitter, ...rest);
}

type Swap = (ctx: Partial<Context>) => Promise<void>;

/** For XPath: htmx applies headers and hx-status, and then calls its own swap with no event in between. */
export function wrapSwap(wrap: (own: Swap) => Swap) {
  const htmx = htmx4();
  htmx.swap = wrap(htmx.swap.bind(htmx));
}
