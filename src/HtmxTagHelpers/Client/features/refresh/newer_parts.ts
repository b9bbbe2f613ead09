// A change that is answered while a refresh is on its way may be newer than the page that the refresh brings.
import { hooks } from '../../page';
import { childrenOf, findAllIn, remove } from '../../support/dom';
import { groupOf } from '../unsaved/edits';

/** Those that have been changed, added or removed. */
let changed: Element[] | undefined;

export function noteNewerParts() {
  hooks.onBody.add(
    ({ method, element }) =>
      method !== 'GET' && changed?.push(element.matches('input,select,textarea') ? groupOf(element) : element),
  );
  hooks.beforeChange.add(({ exchange, target, replaces }, afterwards) => {
    if (!changed || !exchange || exchange.method === 'GET') return;
    const parent = target.parentElement ?? target;
    const around = () => (replaces === 'nothing' ? [target, parent].flatMap(childrenOf) : []);
    const before = new Set(around());
    afterwards(arrived => {
      const added = around().filter(element => !before.has(element));
      changed?.push(...(replaces === 'nothing' ? added : [target, ...arrived]));
    });
  });
}

/** Gives the function that ends the watch. */
export function watchChanges(): () => Element[] {
  const mine = (changed = []);
  return () => ((changed = undefined), mine);
}

/** Takes what has been removed out of the fresh content, and gives what is newer than it. */
export function newerPartsOf(root: Element, fresh: Element, changes: Element[]): Element[] {
  const removedIds = new Set(changes.filter(part => !part.isConnected).map(part => part.getAttribute('id')));
  for (const part of removedIds.size ? findAllIn(fresh, '[id]') : []) {
    const id = part.getAttribute('id')!;
    if (removedIds.has(id) && !document.getElementById(id)) remove(part);
  }

  return changes.filter(part => root.contains(part));
}
