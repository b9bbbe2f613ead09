/**
 * htmx 2 seeks each update's target from the source's root, so it finds none once the source has left the page, as
 * after an update that removes its row. It has no hook for that, but only this search asks with `composed: false`.
 */
export function findTargetsWithout(source: Element) {
  source.getRootNode = options =>
    options?.composed === false && !source.isConnected ? document : document.getRootNode.call(source, options);
}
