import type { Body } from './body';

export type HeaderReader = (name: string) => string | null;

export type Values = Pick<FormData, 'get' | 'set' | 'append' | 'delete'>;

/**
 * A background request is a poll, or a refresh after a publish: it will come again. `load` and a stream's message come
 * once. All else is the user's, also htmx.ajax.
 */
export type Cause = 'user' | 'background' | 'once';

/** One request and its response, the same on both htmx versions. */
export interface Exchange {
  element: Element;
  event?: Event;
  cause: Cause;
  /** The moment at which its values were taken. */
  leftAt: number;
  /** Where the answer is to go. Until onBody has ended, a feature may name another element. */
  target?: Element;
  /** In upper case. */
  method: string;
  url: string;
  setUrl(url: string): void;
  /** Whether the values travel in the URL. */
  usesQuery: boolean;
  headers: Record<string, string>;
  values: Values;
  /** An htmx attribute as it applies to the element, inherited or its own. */
  attribute(name: string): string | null | undefined;

  /** Set in onConfigured, it ends the request before it leaves. */
  isCancelled?: boolean;
  /** Whether the last trigger during this request is sent afterwards, where htmx 4 would send the first. */
  queuesLast?: boolean;
  /** Set in onConfigured, it gets the XHR before that is sent. */
  watchUpload?: (xhr: XMLHttpRequest) => void;
  /** The file fields of an upload with one of our attributes, and the words for a 413. */
  upload?: { fields: HTMLInputElement[]; refusal: string };

  /** Whether a failure is a toast even without an error target; 'quiet' keeps it out of the page in the same way, unsaid. */
  toasts?: 'loud' | 'quiet';

  /** An error status that a feature shows itself, unless the app has a place for it. */
  shownStatus?: number;

  /** Zero until the response has arrived. */
  status: number;
  /** The URL that has answered, after any redirects. */
  address: string;
  header: HeaderReader;
  /** Its kind is known from the headers on, and its text once it has arrived. */
  body: Body;
  /** Whether a body that is no HTML must reach htmx as text, where htmx would parse it. */
  keepsText?: boolean;
  /** Set in onBody, it keeps htmx from acting on the response at all. */
  isIgnored?: boolean;
  /** Set in onBody, this element takes all of the answer, whatever the attributes and the options for boosting say. */
  fills?: { target: Element; swap: string };
  /** The dialog or Bootstrap modal that the element stood in, for CloseDialog() with no selector. */
  dialog?: Element;
  /** The user has moved on, so the answer has no place any more. */
  isOutdated?: boolean;
  /** Ends when the response's commands have run, such as a CloseDialog with its transition. */
  commandsDone?: Promise<unknown>;
}

/** What can still be changed when the request is about to leave. */
export interface Departure {
  setHeader(name: string, value: string): void;
  /** Does nothing where the values are in the URL, or an extension has made the body something other than a form. */
  setField(name: string, value: string): void;
  /** The app has asked that it outlive the page, which may be closing. */
  isUrgent?: boolean;
  /** Holds the request back below htmx, which sees one ordinary request. Headers and fields can be set until then. */
  waitFor(ready: Promise<unknown>): void;
}

/** What htmx is about to do with an error status, where the app has not decided that itself. */
export interface FailurePlan {
  /** Where a response target or HX-Retarget sends it; null if that matches nothing. */
  ownTarget?: Element | null;
  /** Whether the app's settings keep this status out of the usual target. */
  isSwapForbidden: boolean;
  /** Whether htmx swaps it in, left to itself. */
  swapsUnasked: boolean;
  swap: string;
  select?: string | null;
  /** Lets htmx swap it in. Where htmx alone would not have, plain text stays text. */
  proceed(changes?: { swap?: string; ignoresSelect?: boolean }): void;
  /** Keeps it out of the usual target and of history. Its updates and events still take effect. */
  divert(target?: Element): void;
}

/** A body that has only begun to arrive. */
export type Incoming = XMLHttpRequest | Response;

/** Hands the body to a reader in place of htmx, with no time limit. The target and the address stay as they are. */
export type TakeOver = (read: (body: Incoming) => Promise<void>, type: 'blob' | 'text') => void;

/** What htmx 2 stores of a page for Back. It may come back in a later document of the tab. */
export interface Snapshot {
  content: string;
  owner?: { user?: string; schemes?: string; tokenUrl?: string };
}

/** A listener may turn a new entry of the history into a replacement. */
export interface AddressChange {
  type: 'push' | 'replace';
  path: string;
}

export interface Ending {
  /** The connection failed or timed out. */
  isLost: boolean;
  /** The target had left the page, so htmx showed nothing. */
  isTargetGone: boolean;
}
