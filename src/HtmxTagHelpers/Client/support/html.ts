export function isDocument(html: string): boolean {
  return /^\s*(<!--[^>]*>\s*)*<(!doctype|html)/i.test(html);
}

/** Whether a response holds content for other places than its target. */
export function hasSideParts(html: string): boolean {
  return /<hx-partial|hx-swap-oob/.test(html);
}

export function parse(html: string): Document {
  try {
    // Outside a table, a row would lose its tags.
    return new DOMParser().parseFromString(/^\s*<t[rdhb]/i.test(html) ? `<table>${html}` : html, 'text/html');
  } catch {
    // A Trusted Types policy forbids it.
    return document.implementation.createHTMLDocument();
  }
}
