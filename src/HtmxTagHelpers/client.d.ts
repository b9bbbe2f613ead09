// The parts of htmx and of the validation libraries that our script touches.

interface V2Request {
  elt: Element;
  verb: string;
  path: string;
  headers: Record<string, string>;
  formData: FormData;
  triggeringEvent?: Event;
  /** Ours: the token that the page held. */
  pageToken?: string;
  /** Ours: what became of the response. */
  outcome?: V2Swap;
}

interface V2Swap {
  xhr: XMLHttpRequest;
  requestConfig?: V2Request;
  target: Element;
  boosted?: boolean;
  serverResponse: string;
  shouldSwap: boolean;
  isError: boolean;
  swapOverride?: string;
  selectOverride?: string;
}

interface V4Request {
  action: string;
  method: string;
  headers: Record<string, string>;
  body: FormData | URLSearchParams;
}

interface V4Context {
  sourceElement: Element;
  sourceEvent: Event;
  request: V4Request;
  response?: { status: number; headers: Headers };
  hx?: { retarget?: string };
  vals?: Record<string, { repeated?: string[] } | null>;
  text: string;
  target: Element;
  swap: string;
  select?: string;
  confirm?: string;
  fetch?: (url: string, init: V4Request) => Promise<Response>;
}

interface HtmxEvents {
  'htmx-commands': { commands: string[][] };
  'htmx:confirm': V2Request & {
    question?: string;
    ctx?: V4Context;
    issueRequest(confirmed: boolean): void;
    dropRequest?(): void;
  };

  'htmx:configRequest': V2Request;
  'htmx:beforeSend': { xhr: XMLHttpRequest; requestConfig: V2Request; pathInfo: { finalRequestPath: string } };
  'htmx:beforeSwap': V2Swap;
  'htmx:afterSettle': unknown;
  'htmx:historyItemCreated': { item: { content: string } };
  'htmx:load': unknown;
  'htmx:sendError': unknown;
  'htmx:timeout': unknown;

  'htmx:config:request': { ctx: V4Context };
  'htmx:after:request': { ctx: V4Context };
  'htmx:before:swap': { ctx: V4Context; tasks: { type: string; target?: Element }[] };
  'htmx:finally:swap': { ctx: V4Context };
  'htmx:finally:request': unknown;
  'htmx:error': { ctx?: V4Context };
}

interface ValidationService {
  /** Ours: whether the methods have been wrapped. */
  adopted?: boolean;
  scan(this: ValidationService, root: Element): void;
  shouldValidate(event?: Event): boolean;
  validateForm(form: HTMLFormElement): Promise<boolean>;
}

interface JQueryForm {
  data(key: 'validator'): { destroy(): void } | undefined;
  removeData(key: string): JQueryForm;
  valid(): boolean;
}

interface Window {
  htmxTagHelpers?: boolean;
  htmx?: { config: { implicitInheritance?: boolean }; find(from: Element, selector: string): Element | undefined };
  aspnetValidation?: { ValidationService: { prototype: ValidationService } };
  jQuery?: ((form: HTMLFormElement) => JQueryForm) & {
    validator?: { unobtrusive?: { parse(form: JQueryForm): void } };
  };
}
