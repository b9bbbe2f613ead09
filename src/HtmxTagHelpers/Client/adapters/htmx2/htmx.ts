// The parts of htmx 2 that the adapter touches.

export interface RequestConfig {
  elt: Element;
  target: Element;
  verb: string;
  path: string;
  useUrlParams: boolean;
  headers: Record<string, string>;
  /** A FormData in htmx 2, and a plain object in htmx 1. */
  parameters: FormData | Record<string, unknown>;
  triggeringEvent?: Event;
}

export interface ResponseInfo {
  xhr: XMLHttpRequest;
  requestConfig: RequestConfig;
  target: Element;
  select?: string | null;
  pathInfo: { finalRequestPath: string };
  /** Set once the listeners of htmx:beforeSwap have let the response through. */
  successful?: boolean;
}

export interface SwapDetail extends ResponseInfo {
  serverResponse: string;
  shouldSwap: boolean;
  isError: boolean;
  swapOverride?: string;
  selectOverride?: string;
}

export interface ConfirmDetail {
  elt: Element;
  target: Element;
  question?: string;
  triggeringEvent?: Event;
  issueRequest(isConfirmed: boolean): void;
}

export interface SwapOptions {
  contextElement?: Element;
  select?: string;
  selectOOB?: string | null;
  eventInfo?: unknown;
  afterSwapCallback?(): void;
}

export type Swap = (target: Element, html: string | DocumentFragment, spec: object, options?: SwapOptions) => void;

export interface Extension {
  init(api: ExtensionApi): void;
  onEvent?(name: string, event: Event): unknown;
}

export interface ExtensionApi {
  bodyContains(element: Element): boolean;
  findThisElement(element: Element, attribute: string): Element;
  getClosestAttributeValue(element: Element, attribute: string): string | false | null | undefined;
  getTarget(element: Element): Element | undefined;
  querySelectorExt(element: Element, selector: string): Element | undefined;
  swap: Swap;
  withExtensions(element: Element, action: (extension: Extension) => void): void;
}

interface Htmx2 {
  version: string;
  config: {
    requestClass: string;
    swappingClass: string;
    timeout: number;
    defaultSwapStyle: string;
    defaultSwapDelay: number;
    globalViewTransitions: boolean;
    responseHandling?: { code: string }[];
    responseTargetUnsetsError?: boolean;
  };
  ajax(verb: string, path: string, context: object): Promise<void>;
  defineExtension?(name: string, extension: Extension): void;
  process(element: Element): void;
  swap?: Swap;
  trigger(element: Element, name: string, detail: unknown): void;
}

declare global {
  // A variable of the page, which may be defined after this script has run.
  var htmx: unknown;
}

export const htmx2 = () => window.htmx as Htmx2;

let extensionApi: ExtensionApi;

/** htmx hands its helpers to any extension that is defined. */
export function api(): ExtensionApi {
  if (!extensionApi) htmx2().defineExtension?.('tag-helpers', { init: given => (extensionApi = given) });
  return extensionApi;
}
