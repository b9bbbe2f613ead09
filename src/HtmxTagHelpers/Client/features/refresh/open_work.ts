// What a refresh in place leaves alone beside unsaved input, because the page as the server renders it lacks it.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { asksForPage } from '../../rules/leaving';
import { findAllIn, findIn } from '../../support/dom';
import { CONTROLS } from '../../support/forms';
import { twinsIn } from '../unsaved/morph_around';

/** Forms that the user has asked for, as with Edit. */
const editors = new WeakSet<Element>();
const asking = new Set<Exchange>();

export function noteOpenWork() {
  hooks.beforeChange.add(({ exchange, cause, target }, afterwards) => {
    if (cause !== 'user' || exchange!.method !== 'GET' || asksForPage(exchange!)) return;
    if (!target.closest('[data-htmx-refresh]')) return;
    afterwards(arrived => findIn(arrived, 'form').forEach(form => editors.add(form)));
  });
  hooks.onSend.add(exchange => asking.add(exchange));
  // A job may run for long, and goes on without its button.
  hooks.onHeaders.add(exchange => exchange.header('HX-Stream') && asking.delete(exchange));
  hooks.onEnd.add(exchange => asking.delete(exchange));
}

export const isAsking = (part: Element) => [...asking].some(({ element }) => element === part);

export const sendersIn = (root: Element) => [...asking].map(({ element }) => element).filter(one => root.contains(one));

export function openEditorsIn(root: Element, fresh: Element): Element[] {
  const opened = findAllIn(root, 'form').filter(form => editors.has(form) && form.querySelector(CONTROLS));
  const twinOf = opened.length ? twinsIn(root, fresh) : undefined;
  return opened.filter(form => !twinOf!(form));
}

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
