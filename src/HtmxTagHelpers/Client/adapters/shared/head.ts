// The head extension compares elements by their markup, which a nonce changes with each response.
import type { Body } from '../../body';
import { settings } from '../../page';

export interface HeadGuard {
  mayMerge(status: number, body: Body): boolean;
  mayAdd(element: Element): boolean;
  mayRemove(element: Element): boolean;
  endMerge(): void;
}

export function guardHead(): HeadGuard {
  const kept = new Set<Element>();
  return {
    mayMerge(status, { kind }) {
      // The extension reads the response by itself, and would run a script in a body that we show as text.
      if (kind !== 'html') return status < 400 && !settings.safeguards?.navigation;
      // An error's document is not swapped in, so its head must not be either.
      return status < 400 || status === 422 || !(settings.errorTarget || settings.safeguards?.failures);
    },
    mayAdd(element) {
      if (element.getAttribute('hx-head') === 're-eval') return true;
      const existing = [...document.head.children].find(present =>
        withoutChangingParts(present).isEqualNode(withoutChangingParts(element)),
      );
      if (existing) kept.add(existing);
      return !existing;
    },

    mayRemove: element => !kept.has(element),
    endMerge: () => kept.clear(),
  };
}

function withoutChangingParts(element: Element): Element {
  const copy = element.cloneNode(true) as Element;
  copy.removeAttribute('nonce');
  // Our own settings differ with the language.
  if (copy.matches('script[src*=htmx-tag-helpers]')) copy.removeAttribute('data-settings');
  return copy;
}
