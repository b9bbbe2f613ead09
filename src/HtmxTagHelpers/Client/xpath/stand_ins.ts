// htmx reads only CSS. These selectors stand in for an XPath, and carry it along for messages.

export const PREFIX = '!xpath:';

export const isXPath = (selector: unknown): selector is string =>
  typeof selector === 'string' && selector.startsWith(PREFIX);

/** Each spelling of these htmx attributes. */
export function spellings(...names: string[]): string[] {
  return names.flatMap(name => [`hx-${name}`, `data-hx-${name}`]).flatMap(name => [name, `${name}:inherited`]);
}

/** Matches the elements on which one of these htmx attributes holds an XPath. */
export function havingXPath(...names: string[]): string {
  return spellings(...names)
    .map(name => `[${CSS.escape(name)}^="${PREFIX}"]`)
    .join();
}

export function matchingNothing(xpath: string): string {
  // htmx splits at commas, and reads angle brackets.
  const escaped = xpath.replace(/[\\",<>\n\r\f]/g, sign => `\\${sign.charCodeAt(0).toString(16).padStart(6, '0')}`);
  return `[xpath="${escaped}"]`;
}

export function matchingRequester(xpath: string): string {
  return `closest :not(${matchingNothing(xpath)})`;
}

/** The XPath that a selector stands in for, or else the selector itself. */
export function asWritten(selector: string): string {
  const escaped = /^(?:closest :not\()?\[xpath="(!xpath:[^"]*)"\]\)?$/.exec(selector)?.[1];
  return escaped?.replace(/\\(\w{6})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))) ?? selector;
}
