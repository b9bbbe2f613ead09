import type { Cause, Exchange } from './exchange';

/** One change of the page, the same on both htmx versions: the main content, an update, or an out-of-band element. */
export interface Swap {
  target: Element;
  /** What the content takes the place of. */
  replaces: 'content' | 'element' | 'nothing';
  isMorph: boolean;
  /** The style and its modifiers, as far as the adapter knows them. */
  style: string;
  /** Whether a delay or a view transition puts it off. */
  isDelayed: boolean;
  isMain: boolean;
  /** Missing for a stream's message. */
  exchange?: Exchange;
  cause: Cause;
  /** The nodes that are going to be swapped in. */
  content(): Node[];

  /** Set it to change nothing: for the main content, also not the address or the title. */
  isDropped?: boolean;
  /** Set it to make the change in place of htmx. */
  instead?: () => void;
}

/** The elements that have taken the target's place, or the target itself if that is still there. */
export type Arrived = Element[];

/** Takes what is to run as soon as the page has changed, before the app's listeners hear of that. */
export type Afterwards = (action: (arrived: Arrived) => void) => void;

export function replacedBy(style: string): Swap['replaces'] {
  if (/^(none|before|after|append|prepend)/.test(style)) return 'nothing';
  return /^(outer|delete|morph(\s|$|:outer))/.test(style) ? 'element' : 'content';
}
