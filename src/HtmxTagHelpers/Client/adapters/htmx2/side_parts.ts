// htmx 2's events for an update or an out-of-band element do not say how it is swapped, so that is read from the response.
import { Body } from '../../body';
import { ownAttribute } from '../../support/attributes';

const TAGS = /<hx-partial(\s[^>]*)>|<\w+(\s[^<>]*hx-swap-oob[^>]*)>/gi;

/** Gives a function for the targets, in the order in which htmx comes to them. */
export function stylesOfSideParts(html: string): (target: Element) => string {
  let parts: { selector: string; style: string; done: WeakSet<Element> }[] | undefined;
  return target => {
    parts ??= partsIn(html);
    const left = parts.filter(({ done }) => !done.has(target));
    const part =
      left.find(({ selector }) => matches(target, selector)) ??
      left.find(({ selector }) => matches(target, selector) === undefined);
    part?.done.add(target);
    return part?.style ?? 'outerHTML';
  };
}

function partsIn(html: string) {
  const tags = [...html.matchAll(TAGS)].map(([, ofUpdate, ofElement]) => `<br${ofUpdate ?? ofElement}>`);
  return [...Body.ofHtml(tags.join('')).parse().body.children].map(tag => {
    const outOfBand = ownAttribute(tag, 'swap-oob');
    const [, style, selector] = /^([^:]*):?(.*)/s.exec(outOfBand ?? '')!;
    return {
      selector:
        ownAttribute(tag, 'target') && !outOfBand ? ownAttribute(tag, 'target')! : selector || `#${CSS.escape(tag.id)}`,
      style:
        typeof outOfBand === 'string' ? style.replace(/^(true)?$/, 'outerHTML') : (ownAttribute(tag, 'swap') ?? ''),
      done: new WeakSet<Element>(),
    };
  });
}

/** Undefined for one of htmx's own forms, such as "closest tr", and for an XPath. */
function matches(target: Element, selector: string): boolean | undefined {
  try {
    return /^(closest|find|next|previous|this)\b/.test(selector) ? undefined : target.matches(selector);
  } catch {
    return undefined;
  }
}
