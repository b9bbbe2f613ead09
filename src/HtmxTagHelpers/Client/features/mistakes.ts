// The usual mistakes that htmx passes over in silence, with the element and the fix.
import { hooks } from '../page';
import { findAllIn, report } from '../support/dom';
import { isDocument, parse } from '../support/html';
import { listenFirst } from '../support/listeners';
import { showMistake } from './mistake_panel';
import { asWritten, havingXPath } from './xpath/stand_ins';

export interface Swap {
  element: Element;
  target: Element;
  html: string;
  select?: string | null;
  isBoosted: boolean;
}

export type Mistakes = ReturnType<typeof watchForMistakes>;

const scriptsThatRan = new Set<string>();

export function watchForMistakes() {
  listenFirst('DOMContentLoaded', () => {
    for (const script of document.scripts) scriptsThatRan.add(script.src);

    const configTags = document.querySelectorAll('meta[name=htmx-config]');
    if (configTags.length > 1) report('htmx reads one config tag only. Move yours into HtmxOptions.Client');
  });

  hooks.content.add(checkXPathExtension);

  return { noteMissingTarget, checkSwap };
}

function noteMissingTarget(element: Element, selector?: string | null) {
  showMistake(
    element,
    selector
      ? `The target "${asWritten(selector)}" matches nothing.`
      : 'A target that the response names matches nothing.',
    'Correct the selector, or render that element before the request is sent.',
  );
}

function checkXPathExtension(root: Element) {
  if (document.querySelector('script[src*=htmx-tag-helpers-xpath]')) return;

  for (const element of findAllIn(root, havingXPath('target', 'select'))) {
    showMistake(
      element,
      'htmx cannot read an XPath selector by itself.',
      'Add HtmxExtension.XPath to HtmxOptions.Extensions.',
    );
  }
}

function checkSwap({ element, target, html, select, isBoosted }: Swap) {
  if (!isDocument(html)) return;

  if (target !== document.body && !select) {
    showMistake(
      element,
      'A whole document is landing inside a part of the page.',
      'Answer with this.Fragment(…) or a partial view, or pick a part with hx-select.',
    );
  }
  if (isBoosted) checkScripts(element, parse(html), select);
}

function checkScripts(element: Element, response: Document, select?: string | null) {
  const parts = select ? [...response.querySelectorAll(select)] : [response.body];
  const scripts = parts.flatMap(part => [...part.querySelectorAll('script[src]:not([type=module])')]);
  const urls = scripts.map(script => new URL(script.getAttribute('src')!, document.baseURI).href);

  // One that this page has too, outside of what a link brings for itself, is the layout's.
  const onThisPage = [...document.body.querySelectorAll<HTMLScriptElement>('script[src]')].map(script => script.src);
  for (const url of urls.filter(url => scriptsThatRan.has(url) && onThisPage.includes(url))) {
    showMistake(
      element,
      `A boosted navigation runs ${new URL(url).pathname} again.`,
      'Move its script tag from the body into the head of the layout.',
    );
  }
  for (const url of urls) scriptsThatRan.add(url);
}
