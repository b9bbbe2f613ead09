// The one place that says what a response's body is, and the only one that parses markup. It goes by the headers alone:
// NotFound($"No user named {name}") is text, whatever the name holds. ESLint keeps other files from doing either.
import type { HeaderReader } from './exchange';

/** A browser would show HTML and text, and save a file. */
export type BodyKind = 'html' | 'text' | 'file';

const LONGEST_MESSAGE = 400;
const SIDE_PARTS = 'hx-partial,[hx-swap-oob],[data-hx-swap-oob]';

export class Body {
  readonly kind: BodyKind;
  readonly isAttachment: boolean;
  readonly isEventStream: boolean;
  /** Whether it is written for people, as text/csv is and JSON is not. */
  readonly hasTextType: boolean;
  /** The server may put updates after plain text, and then says how many characters they take. */
  readonly #htmlTail: number;

  /** @param text is empty until the body has arrived */
  constructor(
    header: HeaderReader,
    readonly text = '',
  ) {
    const type = (header('Content-Type') ?? '').split(';')[0].trim().toLowerCase();
    this.kind = kindOf(type);
    this.isAttachment = /^attachment/i.test(header('Content-Disposition') ?? '');
    this.isEventStream = type === 'text/event-stream';
    this.hasTextType = type.startsWith('text/');
    this.#htmlTail = this.kind === 'html' ? Infinity : Number(header('HX-Html-Tail')) || 0;
  }

  /** For what is known to be HTML without a header of its own, such as a stream's message. */
  static ofHtml(html: string): Body {
    return new Body(name => (name === 'Content-Type' ? 'text/html' : null), html);
  }

  static ofText(text: string): Body {
    return new Body(() => null, text);
  }

  /** Markup that shows the body. */
  get html(): string {
    return escapeText(this.text.slice(0, this.#startOfMarkup)) + this.#markup;
  }

  get isDocument(): boolean {
    return this.kind === 'html' && /^\s*(<!--[^>]*>\s*)*<(!doctype|html)/i.test(this.text);
  }

  /** Whether it holds content for other places than its target. */
  get hasSideParts(): boolean {
    return /<hx-partial|hx-swap-oob/.test(this.#markup);
  }

  /** Its words, without updates and scripts. Of a whole document, they are its title. */
  get message(): string {
    const parsed = this.parse();
    for (const aside of parsed.querySelectorAll(`${SIDE_PARTS},script,style`)) aside.remove();
    const content = parsed.querySelector('.htmx-error') ?? parsed.body;
    return (this.isDocument ? parsed.title : content.textContent).trim().slice(0, LONGEST_MESSAGE);
  }

  /** A document in which nothing loads or runs. Hand its nodes on, and never their markup. */
  parse(): Document {
    return this.isDocument ? parseDocument(this.text) : parsePart(this.html);
  }

  /** As htmx sees it: without the head, and with a template for each update. */
  parseAsHtmx(): HTMLElement {
    const markup = this.html
      .replace(/<head(\s[^>]*)?>.*?<\/head>/is, '')
      .replace(/<hx-[a-z]+(?=[\s>])/gi, '<template hx')
      .replace(/<\/hx-[a-z]+>/gi, '</template>');
    const isWhole = /^(html|body)$/i.test(/<([a-z][^\s/>]*)/i.exec(markup)?.[1] ?? '');
    return (isWhole ? parseDocument(markup) : parsePart(markup)).body;
  }

  get #startOfMarkup(): number {
    return Math.max(0, this.text.length - this.#htmlTail);
  }

  get #markup(): string {
    return this.text.slice(this.#startOfMarkup);
  }
}

export const escapeText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function kindOf(type: string): BodyKind {
  if (type === 'text/html' || type === 'application/xhtml+xml') return 'html';
  return /^$|^text\/plain$|[/+](json|xml)$/.test(type) ? 'text' : 'file';
}

/** In a template, a row keeps its tags without a table around it. */
function parsePart(html: string): Document {
  const parsed = parseDocument(`<body><template>${html}</template>`);
  const template = parsed.querySelector('template');
  template?.replaceWith(template.content);
  return parsed;
}

function parseDocument(html: string): Document {
  try {
    return new DOMParser().parseFromString(html, 'text/html');
  } catch {
    // A Trusted Types policy forbids it.
    return document.implementation.createHTMLDocument();
  }
}
