export function find(selector?: string): HTMLElement | null {
  return selector ? document.querySelector(selector) : null;
}

/** The matches in a tree, its root included. */
export function findAllIn<T extends Element>(root: Element, selector: string): T[] {
  return [...(root.matches(selector) ? [root] : []), ...root.querySelectorAll(selector)] as T[];
}

export function findIn<T extends Element>(roots: Element[], selector: string): T[] {
  return roots.flatMap(root => findAllIn<T>(root, selector));
}

/** The element and its ancestors. */
export function lineOf(element?: Element | null): Element[] {
  return element ? [element, ...lineOf(element.parentElement)] : [];
}

/** A field named children hides its form's member of that name. */
export function childrenOf(parent: Element): Element[] {
  return [...parent.childNodes].filter(node => node.nodeType === Node.ELEMENT_NODE) as Element[];
}

/** A button named remove hides its form's method of that name. */
export function remove(element: Element) {
  element.parentNode?.removeChild(element);
}

export function only<T>(matches: T[] = []): T | undefined {
  return matches.length === 1 ? matches[0] : undefined;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }

  return groups;
}

export const OPEN_MODAL = 'dialog:modal,.modal.show';

export function topmostDialog(): Element | undefined {
  return [...document.querySelectorAll('dialog:modal')].pop();
}

export const topmostModal = () => topmostDialog() ?? find('.modal.show');

export function hasMatch(root: Element, selector: string): boolean {
  return root.matches(selector) || !!root.querySelector(selector);
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A heading takes the focus only with a tabindex. */
export function focus(element: HTMLElement, options?: FocusOptions) {
  if (element.tabIndex < 0 && !element.isContentEditable) element.tabIndex = -1;
  element.focus(options);
}

/** Before htmx takes the document in. */
export function whenParsed(action: () => void) {
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', action, true);
  else action();
}

export function report(message: string) {
  console.error(`HtmxTagHelpers: ${message}`);
}

/** Unlike location.origin, the window's is right in a frame that has no URL. */
export function isSameOrigin(url: string): boolean {
  return new URL(url, document.baseURI).origin === window.origin;
}

export function readCookie(name: string): string | undefined {
  try {
    return document.cookie.match(`(?:^| )${name}=([^;]+)`)?.[1];
  } catch {
    // A sandboxed frame has no cookies.
  }
}

/** A <dialog>, or a modal of Bootstrap. */
export const dialogAround = (element: Element) => element.closest('dialog,.modal') ?? undefined;
