// The mistakes that only the server can see: an unknown handler, a value that nothing bound, a verb without its URL.
import type { Exchange, HeaderReader } from '../exchange';
import { hooks } from '../page';
import { ownAttribute } from '../support/attributes';
import { isSameOrigin } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { showMistake } from './panel';

const HEADER = 'HX-Mistakes';

export function showServerNotes() {
  hooks.onHeaders.add(({ element, header }) => show(element, header(HEADER)));

  // Only <htmx-scripts /> writes this. In an app without the tag helpers, an empty verb is plain htmx.
  const ofPageLoad = document.currentScript?.dataset.mistakes;
  if (!ofPageLoad) return;
  listenFirst('DOMContentLoaded', () => show(document.body, ofPageLoad));
  hooks.onConfigured.add(markEmptyVerb);
}

/** Then a whole page in the answer is only the symptom. */
export const hasServerNotes = (header: HeaderReader) => !!header(HEADER);

function show(element: Element, json: string | null) {
  for (const [problem, fix] of JSON.parse(json ?? '[]') as [string, string][]) showMistake(element, problem, fix);
}

/** Both versions request the page's own address, unless a listener or a button's formaction has given another. */
function markEmptyVerb({ element, method, url, headers }: Exchange) {
  const isOwnAddress = !url || url.split('#')[0] === location.href.split('#')[0];
  if (ownAttribute(element, method.toLowerCase()) === '' && isOwnAddress && isSameOrigin(url)) {
    headers['HX-Empty-Verb'] = 'true';
  }
}
