// On htmx 2 our adopted sheet stands in for htmx's indicator styles. Unlike those, it would win over a style in the
// body, so for a page with one its rules move into our stylesheet in the head.
import { settings } from '../../page';

const selector = `.${settings.indicator?.[0]}`;
const adopted = document.adoptedStyleSheets.find(
  ({ cssRules: [first] }) => (first as CSSStyleRule | undefined)?.selectorText === selector,
);
const own = document.querySelector<HTMLLinkElement>('link[href*=htmx-tag-helpers]')?.sheet;

if (adopted && own) {
  for (const rule of adopted.cssRules) own.insertRule(rule.cssText, own.cssRules.length);
  adopted.disabled = true;
}
