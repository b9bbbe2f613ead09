// The server has kept the page's query in the URL, but cannot know which keys the request's own fields will send.
import type { Exchange } from '../exchange';
import { hooks } from '../page';
import { having, ownAttribute } from '../support/attributes';
import { isSameOrigin } from '../support/dom';
import { fieldsOf } from '../support/sent_fields';

/** Its value lists the keys that were kept. */
const MARKER = 'data-htmx-keep-query';

export function keepQueriesClean() {
  hooks.onRequest.add(exchange => {
    if (!exchange.element.hasAttribute(MARKER)) return;
    followFormAction(exchange);
    replaceOwnKeys(exchange);
  });
}

export function keptKeysOf(element: Element): string[] {
  return [...new URLSearchParams(element.getAttribute(MARKER) ?? '').keys()];
}

/** Leaves the URL as it is written unless `change` alters its query. */
export function changeQuery(exchange: Exchange, change: (query: URLSearchParams) => void) {
  const url = new URL(exchange.url, document.baseURI);
  const before = url.searchParams.toString();
  change(url.searchParams);
  if (url.searchParams.toString() === before) return;
  exchange.setUrl((exchange.url = isSameOrigin(url.href) ? url.pathname + url.search + url.hash : url.href));
}

/** A button's formaction has taken the place of the URL with the kept keys. */
function followFormAction(exchange: Exchange) {
  const { element, event, url } = exchange;
  if (!(event as SubmitEvent | undefined)?.submitter?.hasAttribute('formaction') || !isSameOrigin(url)) return;

  const verb = ['get', 'post', 'put', 'patch', 'delete'].find(name => element.matches(having(name)))!;
  const formsQuery = new URL(ownAttribute(element, verb)!, document.baseURI).searchParams;
  const kept = keptKeysOf(element);
  changeQuery(exchange, query => {
    const buttonsKeys = [...query.keys()].map(key => key.toLowerCase());
    for (const [key, value] of formsQuery) {
      if (kept.includes(key) && !buttonsKeys.includes(key.toLowerCase())) query.append(key, value);
    }
  });
}

function replaceOwnKeys(exchange: Exchange) {
  const values = exchange.values as FormData;

  // An unticked box, or a list with nothing chosen, sends nothing, and so means that its key goes.
  const unsent = fieldsOf(exchange).filter(field => field.matches('[type=checkbox],[type=radio],select'));
  const ownKeys = [...values.keys(), ...unsent.map(field => field.name)].map(key => key.toLowerCase());
  changeQuery(exchange, query => {
    // Model binding ignores case.
    for (const key of [...query.keys()]) if (ownKeys.includes(key.toLowerCase())) query.delete(key);
  });

  if (!exchange.usesQuery) return;
  for (const key of new Set(values.keys())) {
    if (values.getAll(key).every(value => value === '')) values.delete(key);
  }
}
