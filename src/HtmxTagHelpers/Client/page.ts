// What the script's files share. The safeguards, XPath and the Development panel are bundles of their own, so the one
// instance lives on the window.
import type { Adapter } from './adapter';
import { createHooks } from './hooks';
import { readSettings } from './settings';

function createPage() {
  const started = new Set<string>();
  return {
    /** True the first time. In the body, each boosted navigation runs a script again. */
    start: (file: string) => !started.has(file) && !!started.add(file),
    scriptUrl: (document.currentScript as HTMLScriptElement | null)?.src,
    settings: readSettings(document.currentScript),
    hooks: createHooks(),
    /** Missing on a page of an earlier release, whose script has made this object. */
    shared: undefined as Record<string, unknown> | undefined,
    adapter: undefined as Adapter | undefined,
  };
}

declare global {
  interface Window {
    htmxTagHelpers?: ReturnType<typeof createPage>;
  }
}

export const page = (window.htmxTagHelpers ??= createPage());
export const { settings, hooks } = page;
export const adapter = () => page.adapter!;

/** State that must exist once, although its module is in several bundles. */
export function shared<State>(name: string, create: () => State): State {
  return ((page.shared ??= {})[name] ??= create()) as State;
}

const clock = shared('clock', () => ({ moments: 0 }));

/** Puts events in their order. It gives no moment twice. */
export const now = () => ++clock.moments;
