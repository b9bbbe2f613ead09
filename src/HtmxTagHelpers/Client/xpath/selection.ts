// Translates hx-select. htmx parses the response by itself, so the CSS describes where the found elements stand.
import { Body } from '../body';
import { having } from '../support/attributes';
import { evaluate } from './paths';
import { matchingNothing } from './stand_ins';

/** htmx keeps the content in a fragment or in a body. */
const TOP = ':not(*>*),body>*';

export function translateSelection(xpath: string, html: string, selectOob?: string | false | null): string {
  const body = Body.ofHtml(html).parseAsHtmx();
  removeSideParts(body, selectOob);

  const found = evaluate(xpath, body).filter(element => body.contains(element));
  return found.map(element => placeOf(element)).join() || matchingNothing(xpath);
}

function removeSideParts(body: Element, selectOob?: string | false | null) {
  const selected = selectOob ? selectOob.split(',').map(part => part.split(':')[0]) : [];
  const selectors = ['template[hx]', ':scope>title', having('swap-oob'), ...selected];
  for (const part of body.querySelectorAll(`:is(${selectors.join()})`)) part.remove();
}

function placeOf(element: Element): string {
  if (element.localName === 'body') return 'body';

  const parent = element.parentElement!;
  const namesakes = [...parent.children].filter(sibling => sibling.localName === element.localName);
  const step = `${CSS.escape(element.localName)}:nth-of-type(${namesakes.indexOf(element) + 1})`;
  return parent.localName === 'body' ? `${step}:is(${TOP})` : `${placeOf(parent)}>${step}`;
}
