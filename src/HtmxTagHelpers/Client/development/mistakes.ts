// The usual mistakes that htmx passes over in silence, with the element and the fix.
import { Body } from '../body';
import type { Exchange, HeaderReader } from '../exchange';
import { hooks, settings } from '../page';
import { ownAttribute } from '../support/attributes';
import { findAllIn, report } from '../support/dom';
import { listenFirst } from '../support/listeners';
import { showMistake } from './panel';
import { hasServerNotes } from './server_notes';
import { asWritten, havingXPath } from '../xpath/stand_ins';

export interface Swap {
  element: Element;
  target: Element;
  /** The hx-target and the hx-swap that apply, inherited or the element's own. */
  selector?: string | null;
  style: string;
  header: HeaderReader;
  body: Body;
  select?: string | null;
  isBoosted: boolean;
  status: number;
  isRedirected: boolean;
}

type Finder = (from: Element, selector: string) => Element | null | undefined;

export type Mistakes = ReturnType<typeof watchForMistakes>;

/** The element whose outerHTML swap has taken the place of each hx-target. */
const replacers = new Map<string, Element>();
const scriptsThatRan = new Set<string>();

export function watchForMistakes() {
  listenFirst('DOMContentLoaded', () => {
    for (const script of document.scripts) scriptsThatRan.add(script.src);

    const configTags = document.querySelectorAll('meta[name=htmx-config]');
    if (configTags.length > 1) report('htmx reads one config tag only. Move yours into HtmxOptions.Client');
  });

  hooks.onContent.add(checkXPathExtension);

  hooks.onEnd.add(checkServerError);
  hooks.onMissedCommand.add(noteMissedCommand);
  return { noteMissingTarget, checkSwap, checkIncludes };
}

function noteMissingTarget(element: Element, selector?: string | null) {
  const replacer = replacers.get(selector ?? '');
  if (replacer) return noteReplacedTarget(element, selector!, replacer);

  showMistake(
    element,
    selector
      ? `The target "${asWritten(selector)}" matches nothing.`
      : 'A target that the response names matches nothing.',
    'Correct the selector, or render that element before the request is sent.',
  );
}

function noteReplacedTarget(element: Element, selector: string, replacer: Element) {
  const whose = ownAttribute(replacer, 'swap') ? 'its own' : 'an inherited';
  showMistake(
    element,
    `The target "${asWritten(selector)}" is gone: an earlier answer replaced it, by ${whose} hx-swap="outerHTML".`,
    'Give the element hx-swap="innerHTML", or answer with the whole target.',
  );
}

function noteMissedCommand(command: string, selector: string) {
  const method = command[0].toUpperCase() + command.slice(1);
  const kind = command === 'focus' ? 'element' : command === 'resetForm' ? 'form' : 'dialog or Bootstrap modal';
  showMistake(
    document.body,
    `${method}("${selector}") finds no ${kind}.`,
    'Correct the selector in the handler. It is looked for after the swap.',
  );
}

function checkServerError(exchange: Exchange) {
  const { element, status, body, header } = exchange;
  if (status < 500 || settings.errorTarget || header('HX-Redirect')) return;

  const exception = exceptionIn(body);
  if (exception || !body.text) {
    showMistake(
      element,
      exception ? `The server has thrown ${exception.trim()}` : `The server has answered ${status}.`,
      "Mend the cause; the server's log has the details. To show failures to users, set Errors.Target.",
    );
  }
}

/** The developer exception page is text for htmx 2, and HTML for htmx 4. Our error fragment holds either. */
function exceptionIn(body: Body): string | undefined {
  if (body.kind !== 'html') return /^[\w.]+Exception\b.*/.exec(body.text)?.[0];
  const page = body.parse();
  const held = page.querySelector('.htmx-exception');
  const framed = held?.getAttribute('srcdoc');
  if (held) return exceptionIn(framed ? Body.ofHtml(framed) : Body.ofText(held.textContent));
  return page.querySelector('.titleerror')?.textContent;
}

/** With no box ticked, "[name=id]:checked" rightly matches nothing, so a selector with a state is passed over. */
function checkIncludes({ element, attribute }: Exchange, find: Finder) {
  const selectors = attribute('include') ?? '';
  for (const selector of /[:(<]/.test(selectors) ? [] : selectors.split(',').map(part => part.trim())) {
    if (/^(|this|inherit|unset)$/.test(selector) || find(element, selector)) continue;
    showMistake(element, `hx-include "${selector}" matches nothing.`, 'Correct the selector, or render that field.');
  }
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

function checkSwap(swap: Swap) {
  const { element, target, selector, style, body, select, isBoosted, status } = swap;
  if (selector && style.startsWith('outerHTML')) replacers.set(selector, element);
  else if (selector) replacers.delete(selector);
  checkUniqueId(swap);

  if (!body.isDocument) return;
  if (target !== document.body && !select && status < 500 && !hasServerNotes(swap.header)) noteDocumentInPart(swap);
  if (isBoosted) checkScripts(element, body.parse(), select);
}

function checkUniqueId({ element, target, selector }: Swap) {
  const id = target.getAttribute('id');
  if (!id || selector !== `#${id}` || document.querySelectorAll(`#${CSS.escape(id)}`).length < 2) return;

  showMistake(
    element,
    `Several elements have the id "${id}", and the response is swapped into the first.`,
    'Give each an id of its own, or use a relative target such as "closest tr".',
  );
}

function noteDocumentInPart({ element, isRedirected, status }: Swap) {
  if (isRedirected) {
    showMistake(
      element,
      'The handler has redirected, and that whole page is being swapped into a part of this one.',
      'Return HtmxResults.RedirectToPage(…), RedirectToAction(…) or Redirect(…), which move the browser.',
    );
  } else if (status >= 400 && status !== 422) {
    showMistake(
      element,
      `The error page for ${status} is being swapped into a part of the page.`,
      'Set Errors.Target, which shows a short message in its place.',
    );
  } else {
    showMistake(
      element,
      'A whole document is being swapped into a part of the page.',
      'Answer with this.Fragment(…) or a partial view, or pick a part with hx-select.',
    );
  }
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
