const LONGEST_MESSAGE = 400;

export function isDocument(html: string): boolean {
  return /^\s*(<!--[^>]*>\s*)*<(!doctype|html)/i.test(html);
}

/** Whether a response holds content for other places than its target. */
export function hasSideParts(html: string): boolean {
  return /<hx-partial|hx-swap-oob/.test(html);
}

/** Without a content type, a browser too takes for HTML only what starts with a tag. */
export function isHtml(contentType: string | null, body: string): boolean {
  return contentType ? /html/i.test(contentType) : /^\s*</.test(body);
}

/** HTML that shows a body: NotFound($"No user named {name}") is plain text, whatever the name holds. */
export function asHtml(contentType: string | null, body: string): string {
  return isHtml(contentType, body) ? body : body.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/** The words of an error's body, without its updates and scripts. Of a whole document, they are its title. */
export function messageIn(html: string): string {
  const parsed = parse(html);
  for (const aside of parsed.querySelectorAll('hx-partial,[hx-swap-oob],script,style')) aside.remove();

  const content = parsed.querySelector('.htmx-error') ?? parsed.body;
  return (isDocument(html) ? parsed.title : content.textContent).trim().slice(0, LONGEST_MESSAGE);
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
