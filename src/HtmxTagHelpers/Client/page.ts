// What the script's files share. Each file is a bundle of its own, so the one instance lives on the window.
import type { Departure, Ending, Exchange, FailurePlan, Snapshot, TakeOver } from './exchange';
import { hook } from './hook';
import { readSettings } from './settings';

function createPage() {
  const started = new Set<string>();
  return {
    /** True the first time. In the body, each boosted navigation runs a script again. */
    start: (file: string) => !started.has(file) && !!started.add(file),
    scriptUrl: (document.currentScript as HTMLScriptElement | null)?.src,
    settings: readSettings(document.currentScript),
    hooks: {
      /** htmx has taken in the page, or new content. The root may also hold content that is not new. */
      content: hook<[root: Element]>(),
      /** An event is about to make a request. True drops it. */
      trigger: hook<[element: Element, event: Event | undefined]>(),
      /** Before the app's listeners, which may overrule what is set here. */
      prepare: hook<[Exchange]>(),
      /** After the app's listeners. */
      review: hook<[Exchange]>(),
      /** The last chance to add to the request. A listener of the app may still cancel it. */
      depart: hook<[Exchange, Departure]>(),
      send: hook<[Exchange]>(),
      /** The headers have arrived. */
      answer: hook<[Exchange, TakeOver]>(),
      /** The body has arrived, whatever htmx will do with it. */
      arrive: hook<[Exchange]>(),
      /** The body is about to be swapped in. */
      receive: hook<[Exchange]>(),
      fail: hook<[Exchange, FailurePlan]>(),
      /** htmx is about to copy the page for Back. */
      beforeSnapshot: hook<[]>(),
      /** htmx is storing a copy of the page for Back. */
      snapshot: hook<[copy: Snapshot]>(),
      /** htmx is about to show such a copy. */
      restore: hook<[copy: Snapshot]>(),
      /** It has shown it. */
      restored: hook<[]>(),
      /** Follows each send, whatever became of the request. */
      finish: hook<[Exchange, Ending]>(),
    },
  };
}

declare global {
  interface Window {
    htmxTagHelpers?: ReturnType<typeof createPage>;
  }
}

export const page = (window.htmxTagHelpers ??= createPage());
export const { settings, hooks } = page;
