// The page's own requests leave a form with unsent input whole, hidden fields too, so that a row version still guards
// its save. It catches up once that input is saved or gone.
import { hooks } from '../../page';
import { sideHooks } from '../../side_hooks';
import { rejectedForms, unsentFields } from './entries';
import { CONTROLS, fieldKeys, fieldsWith, formAround, only, recordKeyOf } from './identity';
import { park, putBack } from './parking';
import { applies, isPreserved } from './scope';
import { findIn, swapHooks, type Swap } from './swaps';

/** For each part that was left alone, how it catches up. */
const withheld = new Map<Element, (isOutdated: boolean) => void>();

export function keepDrafts() {
  swapHooks.review.add(swap => {
    if (!swap.cause.isPages || canGoAround(swap)) return false;
    withheld.set(swap.target, catchUpOf(swap, swap.postpone()));
    return true;
  });

  swapHooks.begin.add((swap, afterwards) => {
    if (!swap.cause.isPages) return;

    // Whatever was kept from this place is older than what arrives now.
    for (const part of withheld.keys()) if (swap.target.contains(part)) withheld.delete(part);

    for (const form of draftsIn(swap.target)) {
      const key = recordKeyOf(form);
      const standIn = park(form, swap, false);
      afterwards(arrived => {
        const twin = twinOf(key, arrived) ?? (standIn.isConnected ? standIn : undefined);
        putBack(form, twin);
        if (twin)
          withheld.set(
            form,
            catchUpOf(swap, () => replace(form, twin)),
          );
      });
    }
  });

  for (const type of ['focusout', 'change', 'reset']) addEventListener(type, () => setTimeout(catchUp));
  hooks.finish.add(({ method }) => setTimeout(catchUp, 0, method !== 'GET'));
}

function replace(form: Element, twin: Element) {
  form.replaceWith(twin);
  swapHooks.takeIn.run(twin);
}

export function hasDraft(): boolean {
  return hasDraftIn(document.body);
}

const unsentIn = (root: Element) =>
  unsentFields().filter(field => root.contains(field) && applies('input', field) && !isPreserved(field));

function isDraft(form: HTMLFormElement): boolean {
  return (
    applies('input', form) && (rejectedForms.has(form) || unsentIn(document.body).some(field => field.form === form))
  );
}

function draftsIn(root: Element): HTMLFormElement[] {
  const edited = unsentIn(root).map(formAround);
  const forms = findIn<HTMLFormElement>([root], 'form').filter(
    form => edited.includes(form) || rejectedForms.has(form),
  );
  return forms.filter(form => isDraft(form) && !isPreserved(form));
}

function hasDraftIn(root: Element): boolean {
  return unsentIn(root).length > 0 || draftsIn(root).length > 0 || holdsFieldsOfDraft(root);
}

/** A part of a form, such as its hidden row version. A total or a status within the form may change. */
function holdsFieldsOfDraft(part: Element): boolean {
  const form = part.parentElement?.closest('form');
  return !!form && isDraft(form) && findIn([part], 'input,textarea,select').length > 0;
}

function twinOf(key: string, roots: Element[]): HTMLFormElement | undefined {
  return only(findIn<HTMLFormElement>(roots, 'form').filter(form => recordKeyOf(form) === key));
}

/** Whether the new content has a certain place for each draft. If not, all of the target is left as it is. */
function canGoAround(swap: Swap): boolean {
  const { target, isDelayed } = swap;
  if (!hasDraftIn(target)) return true;
  if (isDelayed || holdsFieldsOfDraft(target)) return false;

  const content = swap.content();
  const keyOf = fieldKeys();
  const forms = draftsIn(target);
  const loneFields = unsentIn(target).filter(field => !forms.includes(formAround(field)!));
  return [[target], content].every(
    roots =>
      forms.every(form => twinOf(recordKeyOf(form), roots)) &&
      loneFields.every(field => only(fieldsWith(keyOf(field), field, roots))),
  );
}

/** A subscriber asks again. For a stream or a load, what was withheld is all there is. */
function catchUpOf({ cause: { exchange } }: Swap, showWithheld: () => void): (isOutdated: boolean) => void {
  return isOutdated => {
    const hasAsked = exchange && sideHooks.catchUp.run(exchange.element);
    if (!hasAsked && !isOutdated) showWithheld();
  };
}

/** @param isAfterSave whether the draft may have been saved, which makes what was withheld out of date */
function catchUp(isAfterSave = false) {
  for (const [part, action] of withheld) {
    // A field that the user has just emptied is still in use.
    const isInUse =
      hasDraftIn(part) ||
      (!isAfterSave && part.contains(document.activeElement) && document.activeElement!.matches(CONTROLS));
    if (part.isConnected && isInUse) continue;
    withheld.delete(part);
    action(isAfterSave || !part.isConnected);
  }
}
