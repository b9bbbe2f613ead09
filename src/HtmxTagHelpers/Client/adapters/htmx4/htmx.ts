// The parts of htmx 4 that the adapter touches.

export interface Request {
  action: string;
  method: string;
  headers: Record<string, string>;
  body: FormData | URLSearchParams | string | null;
  mode?: RequestMode;
  credentials?: RequestCredentials;
  keepalive?: boolean;
  signal: AbortSignal;
  /** The element's own. */
  timeout?: number | string;
  abort(reason: unknown): void;
}

export interface Context {
  sourceElement: Element;
  sourceEvent: Event;
  request: Request;
  response?: { status: number; headers: Headers; raw: Response };
  hx?: { retarget?: string; reswap?: string };
  vals?: Record<string, { repeated?: string[] } | null>;
  text?: string;
  target?: Element | string;
  swap: string;
  select?: string | null;
  selectOOB?: string;
  push?: string;
  replace?: string;
  confirm?: string;
  transition?: boolean;
  /** Our own mark, on a swap that a feature has asked for and need not hear of. */
  isOurs?: boolean;
  fetch(url: string, init: Request): Promise<Response>;
}

export interface SwapTask {
  type: string;
  target?: Element | null;
  fragment: DocumentFragment;
  swapSpec: { style: string; swap?: string | number; transition?: boolean; strip?: boolean };
}

export interface Detail {
  ctx: Context;
  tasks: SwapTask[];
  issueRequest(): void;
  dropRequest(): void;
}

export interface ExtensionApi {
  collectFormData(element: Element, form: unknown, submitter: unknown, validate?: boolean, isGet?: boolean): FormData;
}

interface Htmx4 {
  config: { implicitInheritance?: boolean; requestClass: string; defaultTimeout: number };
  ajax(method: string, url: string, context: object): Promise<void>;
  find(from: Element, selector: string): Element | undefined;
  findAll(from: Element, selector: string): Element[];
  swap(context: Partial<Context>): Promise<void>;
  registerExtension?(name: string, extension: { init(api: ExtensionApi): void }): void;
}

export const htmx4 = () => window.htmx as Htmx4;
