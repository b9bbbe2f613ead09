// The parts of a subscriber that the user is at work in, which a refresh leaves as they are.
import type { Exchange } from '../../exchange';
import { hooks } from '../../page';
import { findAllIn } from '../../support/dom';
import { defaultOf, entries, stateOf } from '../safeguards/entries';
import {
  CONTROLS,
  fieldKeys,
  fieldsWith,
  formAround,
  isBox,
  only,
  recordKeyOf,
  type Control,
} from '../safeguards/identity';
import { isExempt } from '../safeguards/scope';

const SKIP = 'hx-morph-skip';

const known = new WeakSet<Element>();
/** Forms that the user has asked for, as with Edit. The page as the server renders it lacks them. */
const editors = new WeakSet<Element>();
/** Those that the last refresh had no place for. */
const stillOpen = new WeakSet<Element>();
const rejected = new WeakSet<Element>();
const asking = new Set<Exchange>();
/** The request whose answer came last. */
let latest: Exchange | undefined;
let lastId = 0;

function noteForms(root: Element) {
  for (const form of findAllIn(root, 'form').filter(form => !known.has(form))) {
    known.add(form);
    if (latest?.status === 422) rejected.add(form);
    if (latest?.method === 'GET' && latest.event?.isTrusted !== false && !latest.headers['HX-Boosted'])
      editors.add(form);
  }
}

export function watchForms() {
  noteForms(document.body);
  hooks.receive.add(exchange => (latest = exchange));
  hooks.content.add(noteForms);

  hooks.send.add(exchange => asking.add(exchange));
  // A job may run for long, and goes on without its button.
  hooks.answer.add(exchange => exchange.header('HX-Stream') && asking.delete(exchange));
  hooks.finish.add(exchange => {
    asking.delete(exchange);
    if (exchange.status && exchange.status < 400 && exchange.method !== 'GET')
      rejected.delete(formAround(exchange.element)!);
  });
}

export function noteMorphed(root: Element) {
  for (const form of findAllIn(root, 'form')) known.add(form);
  for (const control of entries.keys())
    if (root.contains(control) && stateOf(control) === defaultOf(control)) entries.delete(control);
}

export function isStillInUse(part: Element): boolean {
  return part.isConnected && (holdsWork(part) || stillOpen.has(part));
}

/** Marks each such part, and gives it a stand-in in the fresh content. In doubt, more is left alone. */
export function leaveAlone(root: Element, fresh: Element) {
  // htmx tells of a new form only once it has settled.
  noteForms(root);
  keepWhatIsOpen(root, fresh);
  const candidates = findAllIn(root, `form,dialog[open],.modal.show,${CONTROLS}`);
  const senders = [...asking].map(exchange => exchange.element).filter(sender => root.contains(sender));
  const atWork = candidates.filter(part => (part.matches(CONTROLS) && formAround(part) ? false : holdsWork(part)));
  const opened = candidates.filter(
    part => editors.has(part) && part.querySelector(CONTROLS) && !twinOf(part, root, fresh),
  );

  for (const form of opened) stillOpen.add(form);

  // A form around the subscriber has its fields in it.
  const ofOuterForm = candidates.filter(
    part => part.matches(CONTROLS) && formAround(part)?.contains(root) && isUnsent(part as Control),
  );
  const reasons = [...new Set([...atWork, ...opened, ...ofOuterForm, ...senders])];
  const pairs = reasons.flatMap(part => pairFor(part, root, fresh));
  const isWhole = pairs.some(([part]) => part === root);
  const outermost = isWhole
    ? []
    : pairs.filter(([part], i) => !pairs.some(([other], j) => (other === part ? j < i : other.contains(part))));
  const undo = outermost.map(([part, twin]) => standIn(part, twin));
  return { reasons, isWhole, release: () => undo.forEach(action => action()) };
}

function isUnsent(control: Control): boolean {
  return !isExempt(control) && stateOf(control) !== (entries.get(control)?.accepted ?? defaultOf(control));
}

function holdsWork(part: Element): boolean {
  const isAsking = [...asking].some(({ element }) => element === part);
  const fields =
    part instanceof HTMLFormElement
      ? findAllIn<Control>(document.body, CONTROLS).filter(field => field.form === part)
      : findAllIn<Control>(part, CONTROLS);
  return isAsking || rejected.has(part) || part.matches('dialog[open],.modal.show') || fields.some(isUnsent);
}

/** The part or its nearest ancestor that the fresh content has too. A ticked row that is gone just goes. */
function pairFor(part: Element, root: Element, fresh: Element): [Element, Element][] {
  if (isBox(part) && !twinOf(part, root, fresh)) return [];

  let outer = part as Element;
  while (!twinOf(outer, root, fresh)) outer = outer.parentElement!;
  return [[outer, twinOf(outer, root, fresh)!]];
}

function twinOf(part: Element, root: Element, fresh: Element): Element | undefined {
  const sameIn = (tree: Element): Element | undefined => {
    if (part.matches(CONTROLS)) return only(fieldsWith(fieldKeys()(part as Control), part as Control, [tree]));
    if (part instanceof HTMLFormElement)
      return only(findAllIn<HTMLFormElement>(tree, 'form').filter(form => recordKeyOf(form) === recordKeyOf(part)));

    const id = part.getAttribute('id');
    return id ? only(findAllIn(tree, `[id="${CSS.escape(id)}"]`)) : undefined;
  };
  return part === root ? fresh : sameIn(root) && sameIn(fresh);
}

/** A morph pairs elements by their ids, which asp-for repeats. */
function standIn(part: Element, twin: Element): () => void {
  const id = part.getAttribute('id');
  const isUnique = id && document.querySelectorAll(`[id="${CSS.escape(id)}"]`).length === 1;
  const wasSkipped = part.hasAttribute(SKIP);
  if (!isUnique) part.setAttribute('id', `htmx-kept-${++lastId}`);
  part.setAttribute(SKIP, '');
  twin.replaceWith(twin.ownerDocument.importNode(part, false));

  return () => {
    if (!wasSkipped) part.removeAttribute(SKIP);
    if (id) part.setAttribute('id', id);
    else part.removeAttribute('id');
  };
}

function keepWhatIsOpen(root: Element, fresh: Element) {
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
