// What <htmx-scripts /> leaves to the script on htmx 2.
import { hooks, settings } from '../../page';
import { ownAttribute, setForNow } from '../../support/attributes';
import { find, findAllIn, hasMatch } from '../../support/dom';
import { kebabCase } from './events';

const RESPONSE_TARGETS = 'response-targets';

export function setUpPage() {
  switchExtensionsOn(settings.extensions?.split(',').filter(name => name !== RESPONSE_TARGETS) ?? []);
  if (settings.indicator) addIndicatorStyles(settings.indicator);

  // An hx-on attribute has no upper case. htmx repeats its own events in kebab-case; this repeats the app's.
  hooks.onContent.add(root => {
    for (const element of findAllIn<HTMLElement>(root, '[data-htmx-events]')) {
      for (const name of element.dataset.htmxEvents!.split(' ')) element.addEventListener(name, repeatInKebabCase);
    }
  });
}

function switchExtensionsOn(names: string[]) {
  const root = document.documentElement;
  if (names.length) root.setAttribute(...extensionsWith(root, names));
}

function extensionsWith(root: Element, names: string[]): [attribute: string, value: string] {
  const attribute = root.hasAttribute('hx-ext') ? 'hx-ext' : settings.extensionsAttribute;
  return [attribute, [...names, ownAttribute(root, 'ext')].filter(Boolean).join()];
}

/** For one response that is no 200. Switched on for good, it would hear each event of each row of a swap. */
export function useResponseTargetsNow() {
  const root = document.documentElement;
  if (settings.extensions?.includes(RESPONSE_TARGETS)) setForNow(root, ...extensionsWith(root, [RESPONSE_TARGETS]));
}

export function appRunsResponseTargets(element: Element): boolean {
  return !!element.closest(`[hx-ext*=${RESPONSE_TARGETS}],[data-hx-ext*=${RESPONSE_TARGETS}]`);
}

/** htmx's own are an inline style at the end of the head, which a content security policy blocks. */
function addIndicatorStyles([indicator, request]: string[]) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    `.${indicator}{opacity:0;visibility:hidden}` +
      `.${request} .${indicator},.${request}.${indicator}{opacity:1;visibility:visible;transition:opacity .2s}`,
  );
  document.adoptedStyleSheets.push(sheet);

  // Unlike htmx's, an adopted sheet would win over a style in the body. Beside one, the rules move into our stylesheet.
  hooks.onContent.add(root => {
    const own = !sheet.disabled && hasMatch(root, 'body style,body link') && find('link[href*=htmx-tag-helpers]');
    const ownSheet = own && (own as HTMLLinkElement).sheet;
    if (!ownSheet) return;
    for (const rule of sheet.cssRules) ownSheet.insertRule(rule.cssText, ownSheet.cssRules.length);
    sheet.disabled = true;
  });
}

function repeatInKebabCase(event: Event) {
  const { detail, type, currentTarget } = event as CustomEvent<{ elt?: Element } | null>;
  if (!detail?.elt) currentTarget!.dispatchEvent(new CustomEvent(kebabCase(type), { detail }));
}
