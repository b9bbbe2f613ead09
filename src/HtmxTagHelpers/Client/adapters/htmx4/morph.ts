import { findAllIn } from '../../support/dom';
import { giveFieldsBack, uncoverFormIds } from './form_ids';
import { swapNodes } from './node_swaps';

export function morph(element: Element, fresh: Element, onChanged?: () => void) {
  // Before htmx takes in the new content, whose requests may include a form.
  function finish() {
    giveFieldsBack();
    onChanged?.();
  }

  uncoverFormIds(element, fresh);
  addEventListener('htmx:before:settle', finish, { capture: true, once: true });
  try {
    swapNodes(element, [fresh], 'outerMorph');
  } finally {
    removeEventListener('htmx:before:settle', finish, true);
    giveFieldsBack();
  }

  // htmx sets only the attribute, which a box that the user has ever ticked no longer follows.
  for (const choice of findAllIn(element, 'input[type=checkbox],input[type=radio],option')) {
    if (choice.closest('[hx-morph-skip],[hx-preserve],[data-hx-preserve]')) continue;
    if (choice instanceof HTMLInputElement) choice.checked = choice.defaultChecked;
    if (choice instanceof HTMLOptionElement) choice.selected = choice.defaultSelected;
  }
}
