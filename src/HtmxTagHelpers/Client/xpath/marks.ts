// Lets htmx find by an attribute what an XPath has found, for the time of one swap.
import { evaluate } from './paths';
import { isXPath, matchingNothing } from './stand_ins';

const MARK = 'data-htmx-found-';
let count = 0;

export class Marks {
  readonly #marked: [Element, string][] = [];

  /** @param start where relative paths start */
  constructor(readonly start: Element) {}

  /** The CSS for an XPath selector. Any other stays as it is. */
  translate<Other>(selector: string | Other): string | Other {
    if (!isXPath(selector)) return selector;

    const name = MARK + ++count;
    const found = evaluate(selector, this.start);
    for (const element of found) {
      element.setAttribute(name, '');
      this.#marked.push([element, name]);
    }
    return found.length ? `[${name}]` : matchingNothing(selector);
  }

  remove() {
    for (const [element, name] of this.#marked.splice(0)) element.removeAttribute(name);
  }
}

export function removeMarksFromCopy(copy: { content: string }) {
  copy.content = copy.content.replace(RegExp(` ${MARK}\\d+=""`, 'g'), '');
}
