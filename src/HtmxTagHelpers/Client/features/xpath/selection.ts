// Translates hx-select. htmx parses the response by itself, so the CSS describes where the found elements stand.
import { having } from '../../support/attributes';
import { parse } from '../../support/html';
import { evaluate } from './paths';
import { matchingNothing } from './stand_ins';

/** htmx keeps the content in a fragment or in a body. */
const TOP = ':not(*>*),body>*';

/** Our own look at a failed response puts loose rows into a table. */
const TOP_OF_PART = `${TOP},body>table>*,body>table>tbody>*`;

export function translateSelection(xpath: string, html: string, selectOob?: string | false | null): string {
  const withoutHead = html.replace(/<head(\s[^>]*)?>.*?<\/head>/is, '');
  const isWhole = /^(html|body)$/i.test(/<([a-z][^\s/>]*)/i.exec(withoutHead)?.[1] ?? '');
  const body = bodyOf(withoutHead, isWhole);
  removeSideParts(body, selectOob);

  const found = evaluate(xpath, body).filter(element => body.contains(element));
  return found.map(element => placeOf(element, isWhole ? TOP : TOP_OF_PART)).join() || matchingNothing(xpath);
}

/** Parses as htmx does, which keeps rows outside a table and the content of updates. */
function bodyOf(html: string, isWhole: boolean): HTMLElement {
  const markup = html.replace(/<hx-[a-z]+(?=[\s>])/gi, '<template hx').replace(/<\/hx-[a-z]+>/gi, '</template>');
  if (isWhole) return parse(markup).body;

  const { body } = parse(`<body><template>${markup}</template>`);
  body.replaceChildren(body.querySelector('template')!.content);
  return body;
}

function removeSideParts(body: Element, selectOob?: string | false | null) {
  const selected = selectOob ? selectOob.split(',').map(part => part.split(':')[0]) : [];
  const selectors = ['template[hx]', ':scope>title', having('swap-oob'), ...selected];
  for (const part of body.querySelectorAll(`:is(${selectors.join()})`)) part.remove();
}

function placeOf(element: Element, top: string): string {
  if (element.localName === 'body') return 'body';

  const parent = element.parentElement!;
  const namesakes = [...parent.children].filter(sibling => sibling.localName === element.localName);
  const step = `${CSS.escape(element.localName)}:nth-of-type(${namesakes.indexOf(element) + 1})`;
  return parent.localName === 'body' ? `${step}:is(${top})` : `${placeOf(parent, top)}>${step}`;
}
