// The server has kept the page's query in the URL, but cannot know which keys the request's own fields will send.
import type { Exchange } from '../exchange';
import { hooks } from '../page';

export function keepQueriesClean() {
  hooks.prepare.add(exchange => exchange.element.hasAttribute('data-htmx-keep-query') && replaceOwnKeys(exchange));
}

function replaceOwnKeys(exchange: Exchange) {
  const values = exchange.values as FormData;
  const url = new URL(exchange.url, document.baseURI);
  const ownKeys = new Set([...values.keys(), ...unsentKeys(exchange)].map(key => key.toLowerCase()));

  // Model binding ignores case.
  const replaced = [...url.searchParams.keys()].filter(key => ownKeys.has(key.toLowerCase()));
  for (const key of replaced) url.searchParams.delete(key);
  if (replaced.length) exchange.setUrl(url.origin === window.origin ? url.pathname + url.search + url.hash : url.href);

  if (!exchange.usesQuery) return;
  for (const key of new Set(values.keys())) {
    if (values.getAll(key).every(value => value === '')) values.delete(key);
  }
}

/** An unticked box, or a list with nothing chosen, sends nothing, and so means that its key goes. */
function unsentKeys({ element, attribute }: Exchange): string[] {
  const roots = [element, ...includedBy(element, attribute('include'))];
  const fields = roots.flatMap(root => [root, ...root.querySelectorAll('[name]')]);
  return fields
    .filter(field => field.matches('[name]:is([type=checkbox],[type=radio],select):enabled'))
    .map(field => field.getAttribute('name')!);
}

export function includedBy(element: Element, selector?: string | null): Element[] {
  if (selector?.startsWith('closest ')) return [element.closest(selector.slice('closest '.length)) ?? element];
  try {
    return selector ? [...document.querySelectorAll(selector)] : [];
  } catch {
    // Another of htmx's own forms, such as 'next'.
    return [];
  }
}
