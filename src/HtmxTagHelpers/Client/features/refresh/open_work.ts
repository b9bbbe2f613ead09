// What a refresh in place leaves alone beside unsaved input, because the page as the server renders it lacks it.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { asksForPage } from '../../rules/leaving';
import { findAllIn, findIn, groupBy } from '../../support/dom';
import { CONTROLS } from '../../support/forms';
import { groupOf } from '../unsaved/edits';
import { replacementsIn } from '../unsaved/morph_around';

/** Fields that the user has asked for, as with Edit. */
const askedFor = new WeakSet<Element>();
const asking = new Set<Exchange>();

export function noteOpenWork() {
  hooks.beforeChange.add(({ exchange, cause, target }, afterwards) => {
    if (cause !== 'user' || exchange!.method !== 'GET' || asksForPage(exchange!)) return;
    if (!target.closest('[data-htmx-refresh]')) return;
    afterwards(arrived => findIn(arrived, CONTROLS).forEach(field => askedFor.add(field)));
  });
  hooks.onSend.add(exchange => asking.add(exchange));
  // A job may run for long, and goes on without its button.
  hooks.onHeaders.add(exchange => exchange.header('HX-Stream') && asking.delete(exchange));
  hooks.onEnd.add(exchange => asking.delete(exchange));
}

export const isAsking = (part: Element) => [...asking].some(({ element }) => element === part);

export const sendersIn = (root: Element) => [...asking].map(({ element }) => element).filter(one => root.contains(one));

/** A form that the fresh content lacks, or a row that has no such field there. */
export function openEditorsIn(root: Element, fresh: Element): Element[] {
  const groups = groupBy(
    findAllIn(root, CONTROLS).filter(field => askedFor.has(field)),
    groupOf,
  );
  const replacementOf = groups.size ? replacementsIn(root, fresh) : undefined;
  const isEditor = (group: Element, fields: Element[]) => {
    const replacement = replacementOf!(group);
    if (group.matches('form')) return !replacement;
    const names = new Set(replacement ? findAllIn(replacement, CONTROLS).map(field => field.getAttribute('name')) : []);
    return !!replacement && fields.some(field => !names.has(field.getAttribute('name')));
  };
  return [...groups]
    .filter(([group, fields]) => root.contains(group) && isEditor(group, fields))
    .map(([group]) => group);
}

export const isStillOpen = (editor: Element) =>
  editor.isConnected && findAllIn(editor, CONTROLS).some(field => askedFor.has(field));

export function keepDetailsOpen(root: Element, fresh: Element) {
  const nameOf = (details: Element) => {
    const record = details.closest('[id]')?.getAttribute('id');
    return (
      details.getAttribute('id') ?? `${record} ${details.querySelector('summary')?.textContent.replace(/\d/g, '')}`
    );
  };
  const rest = findAllIn(fresh, 'details');
  for (const details of findAllIn<HTMLDetailsElement>(root, 'details')) {
    const index = rest.findIndex(other => nameOf(other) === nameOf(details));
    if (index >= 0) rest.splice(index, 1)[0].toggleAttribute('open', details.open);
  }
}
