// Rule 5: a choice is undone only where its own request was its save, and the user can see the control.
import { hooks } from '../../page';
import { canBeSeen, setState, withSiblingRadios, type Control } from '../../support/forms';
import { applies } from '../../support/scope';
import { edits, groupOf } from '../unsaved/edits';
import { saves } from '../unsaved/saves';

const isChoice = (element?: EventTarget | null): element is Control =>
  element instanceof Element && element.matches('select,[type=checkbox],[type=radio]') && applies('failures', element);

export function undoUnsavedChoices() {
  // htmx does not tell when its own question is answered with Cancel.
  hooks.onConfirm.add(element => isChoice(element) && (text => confirm(text)));
  hooks.onDecline.add(
    element => isChoice(element) && undo(element, { element, method: '', event: { target: element } }),
  );
  hooks.onEnd.add((exchange, { isLost }) => {
    const choice = exchange.event?.target;
    const hasFailed = (isLost || exchange.status >= 400) && exchange.method !== 'GET';
    if (hasFailed && isChoice(choice) && (edits.get(choice)?.time ?? 0) < exchange.leftAt) undo(choice, exchange);
  });
}

function undo(choice: Control, request: Parameters<typeof saves>[0]) {
  if (!canBeSeen(choice) || !saves(request, groupOf(choice))) return;
  for (const control of withSiblingRadios(choice)) {
    const saved = edits.get(control)?.saved;
    if (saved !== undefined) setState(control, saved);
  }
}
