import type { Exchange } from './exchange';

/** What the features ask of htmx, whichever version the page runs. */
export interface Adapter {
  /** Resolves one of htmx's selectors. */
  findAll(from: Element, selector: string): Element[];
  fire(element: Element, name: string, detail: unknown): void;
  visit(path: string, options: object): void;
  /** Sends the element's GET once more, as a background request. */
  repeat(exchange: Exchange, event: Event): void;
  abort(element: Element): void;
  endIndicators(): void;
  /** Keeps the event that is under way from htmx, and from no one else. */
  overlook(element: Element, type: string): void;

  swapUpdates(source: Element, html: string): unknown;
  fill(target: Element, html: string): unknown;
  replace(target: Element, nodes: Node[]): void;
  prepareMorph(): Promise<unknown>;
  /**
   * Leaves each element with the attribute hx-morph-skip as it is.
   * @param onChanged runs before the app's onLoad can start widgets in the new content
   */
  morph(element: Element, fresh: Element, onChanged?: () => void): void;
  /** For new content: htmx hears its events once this has ended. */
  whenListening(element: Element): Promise<unknown>;

  /** Makes Back ask the server, as htmx 4 always does. */
  storeNoPages(): void;
}
