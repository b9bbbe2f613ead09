// Rule 1: a background answer never changes an edited group, or an open modal.
import type { Exchange } from '../../exchange';
import { adapter, hooks } from '../../page';
import { PUBLISH } from '../../rules/causes';
import { findAllIn, groupBy, only, OPEN_MODAL } from '../../support/dom';
import { applies } from '../../support/scope';
import type { Swap } from '../../swap';
import { editedGroups } from '../unsaved/edits';
import { exactRecordOf } from '../unsaved/records';
import { carriedBy, saves } from '../unsaved/saves';
import { isInUse, noteHeldBack, partsInUse } from '../unsaved/stale';
import { freshOf, planAround } from './around';

export function protectFromBackground() {
  hooks.beforeSwap.add(swap => {
    const { target, exchange, cause, replaces } = swap;
    if (swap.isDropped || cause !== 'background' || replaces === 'nothing' || !applies('input', target)) return;

    const parts = partsToKeep(swap, exchange!);
    if (!parts.length) return noteHeldBack(target);

    const fresh = freshOf(swap);
    const plan = fresh && planAround(swap, fresh, parts, formReplacementsIn(target, fresh));
    noteHeldBack(target);
    const held = {
      marked: plan?.kept ?? [target],
      isInUse: (edited: Map<Element, unknown>) => parts.every(part => isInUse(part, edited)),
      askAgain: () => askAgain(exchange!),
    };
    swap.isDropped = !plan;
    swap.instead = plan && (() => (plan.run(), noteHeldBack(target, held)));
    if (!plan) noteHeldBack(target, held);
  });
}

function partsToKeep({ target, replaces, content }: Swap, exchange: Exchange): Element[] {
  const edited = editedGroups();
  const carried = carriedBy(exchange);
  // A poll that saves the group, or sends its filter, gets an answer that belongs to what it has sent.
  const isSentByIt = (group: Element) =>
    (carried?.sources.has(group) ||
      (edited.get(group)?.length && edited.get(group)!.every(field => carried?.has(field)))) &&
    saves(exchange, group);
  const staysOpen = (part: Element) => part === target && replaces === 'content' && !edited.has(part);

  const parts = partsInUse(target, () => content().filter(node => node instanceof Element));
  return parts.filter(part => (part.matches(OPEN_MODAL) ? !staysOpen(part) : !isSentByIt(part)));
}

/** Only a form, and only if the answer has exactly one with the same URL and the same hidden values. */
function formReplacementsIn(target: Element, fresh: Element): (part: Element) => Element | undefined {
  let records: Map<string, Element[]>[] | undefined;
  return part => {
    const record = part.matches('form') && exactRecordOf(part);
    if (!record) return;
    const [before, after] = (records ??= [target, fresh].map(tree => groupBy(findAllIn(tree, 'form'), exactRecordOf)));
    return only(before.get(record)) && only(after.get(record));
  };
}

/** A poll that posts comes again by itself, and is not sent more often than the app has said. */
function askAgain(exchange: Exchange) {
  const { element, method } = exchange;
  if (hooks.onCatchUp.run(element) || method !== 'GET' || !element.isConnected) return;
  adapter().repeat(exchange, new CustomEvent(PUBLISH));
}
