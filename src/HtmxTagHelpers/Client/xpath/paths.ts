import { report } from '../support/dom';
import { PREFIX } from './stand_ins';

/** The elements that an XPath selector finds, in the order of the document. */
export function evaluate(selector: string, start: Element): Element[] {
  try {
    // From an element that has left the page, an absolute path would search what left with it.
    const context = start.isConnected ? start : document;
    const order = XPathResult.ORDERED_NODE_SNAPSHOT_TYPE;
    const found = start.ownerDocument.evaluate(pathIn(selector), context, null, order);
    const nodes = Array.from({ length: found.snapshotLength }, (_, index) => found.snapshotItem(index));
    return nodes.filter(node => node instanceof Element);
  } catch (error) {
    report(`${selector} is no path to elements (${(error as Error).message})`);
    return [];
  }
}

/** In a header, the server percent-encodes a path that is not ASCII, and starts it with %20. */
function pathIn(selector: string): string {
  const path = selector.slice(PREFIX.length);
  return path.startsWith('%') ? decodeURIComponent(path) : path;
}
