// What <htmx-scripts /> leaves to the script on htmx 2.
import { hooks, settings } from '../../page';
import { having, ownAttribute } from '../../support/attributes';
import { findAllIn } from '../../support/dom';
import { kebabCase } from './events';

let appsOwnOnRoot: string | null | undefined;

export function setUpPage() {
  if (settings.extensions) switchExtensionsOn(settings.extensions);
  if (settings.indicator) addIndicatorStyles(settings.indicator);

  // An hx-on attribute has no upper case. htmx repeats its own events in kebab-case; this repeats the app's.
  hooks.content.add(root => {
    for (const element of findAllIn<HTMLElement>(root, '[data-htmx-events]')) {
      for (const name of element.dataset.htmxEvents!.split(' ')) element.addEventListener(name, repeatInKebabCase);
    }
  });
}

function switchExtensionsOn(names: string) {
  const root = document.documentElement;
  const attribute = root.hasAttribute('hx-ext') ? 'hx-ext' : settings.extensionsAttribute;
  appsOwnOnRoot = ownAttribute(root, 'ext') ?? '';
  root.setAttribute(attribute, [names, appsOwnOnRoot].filter(Boolean).join());
}

/** Whether the extension would be on for this element even if we had not switched it on. */
export function appRunsResponseTargets(element?: Element | null): boolean {
  const carrier = element?.closest(having('ext'));
  if (!carrier) return false;

  const names = (carrier === document.documentElement ? appsOwnOnRoot : null) ?? ownAttribute(carrier, 'ext')!;
  return names.includes('response-targets') || appRunsResponseTargets(carrier.parentElement);
}

/** htmx's own are an inline style, which a content security policy blocks. */
function addIndicatorStyles([indicator, request]: string[]) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    `.${indicator}{opacity:0;visibility:hidden}` +
      `.${request} .${indicator},.${request}.${indicator}{opacity:1;visibility:visible;transition:opacity .2s}`,
  );
  document.adoptedStyleSheets.push(sheet);
}

function repeatInKebabCase(event: Event) {
  const { detail, type, currentTarget } = event as CustomEvent<{ elt?: Element } | null>;
  if (!detail?.elt) currentTarget!.dispatchEvent(new CustomEvent(kebabCase(type), { detail }));
}
