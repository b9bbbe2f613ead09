import { settings } from '../page';

/** Matches elements that have one of these htmx attributes, with or without the data- prefix. */
export function having(...names: string[]): string {
  return names.map(name => `[hx-${CSS.escape(name)}],[data-hx-${CSS.escape(name)}]`).join();
}

export function ownAttribute(element: Element | null | undefined, name: string): string | null | undefined {
  return element?.getAttribute(`hx-${name}`) ?? element?.getAttribute(`data-hx-${name}`);
}

export function nearestAttribute(element: Element | null, name: string): string | null | undefined {
  return ownAttribute(element?.closest(having(name)), name);
}

/** The verb and the URL of the element's own request, and the values that it states. */
export function requestOf(element: Element): string {
  const verb = ['get', 'post', 'put', 'patch', 'delete'].find(name => typeof ownAttribute(element, name) === 'string');
  const plain = ['formaction', 'action', 'href'].map(name => element.getAttribute(name)).find(Boolean);
  const values = ownAttribute(element, 'vals')?.replace(RegExp(`"${settings.field}":"[^"]*"`), '');
  return (verb ? `${verb} ${ownAttribute(element, verb)}` : (plain ?? '')) + (values ?? '');
}

export function isBoosted(element: Element): boolean {
  const boost = nearestAttribute(element, 'boost') ?? nearestAttribute(element, 'boost:inherited');
  return !!boost && boost !== 'false';
}

/** For as long as htmx takes to read it. */
export function setForNow(element: Element, name: string, value: string) {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  queueMicrotask(() => (before === null ? element.removeAttribute(name) : element.setAttribute(name, before)));
}
