// htmx reads hx-target before its first event, and throws on an XPath. So the attribute gets a stand-in, which finds
// the requesting element. The adapters then put the true target in its place.
import { findAllIn } from '../support/dom';
import { asWritten, havingXPath, isXPath, matchingRequester, spellings } from './stand_ins';

const NAMES = spellings('target');
const WITH_XPATH = havingXPath('target');

/** Also sees what a morph or the app's script does to an element that htmx already knows. */
export function watchTargets() {
  const observer = new MutationObserver(changes => {
    for (const { type, target, addedNodes } of changes) {
      const roots = type === 'attributes' ? [target] : [...addedNodes];
      for (const root of roots) if (root instanceof Element) findAllIn(root, WITH_XPATH).forEach(putStandIn);
    }
  });
  observer.observe(document, { subtree: true, childList: true, attributeFilter: NAMES });
}

/** For content that htmx takes in at once, when the observer has not run yet. */
export function prepareTargets(root: Element) {
  findAllIn(root, WITH_XPATH).forEach(putStandIn);
  for (let outer = root.closest(WITH_XPATH); outer; outer = outer.closest(WITH_XPATH)) putStandIn(outer);
}

/** The XPath selector behind the value of an hx-target. */
export function xpathBehind(target: string | false | null | undefined): string | undefined {
  const written = asWritten(target || '');
  return isXPath(written) ? written : undefined;
}

function putStandIn(element: Element) {
  for (const name of NAMES) {
    const value = element.getAttribute(name);
    if (isXPath(value)) element.setAttribute(name, matchingRequester(value));
  }
}
