import { findAllIn } from '../../support/dom';
import { swapNodes } from './node_swaps';

export function morph(element: Element, fresh: Element) {
  swapNodes(element, [fresh], 'outerMorph');

  // htmx sets only the attribute, which a box that the user has ever ticked no longer follows.
  for (const choice of findAllIn(element, 'input[type=checkbox],input[type=radio],option')) {
    if (choice.closest('[hx-morph-skip],[hx-preserve],[data-hx-preserve]')) continue;
    if (choice instanceof HTMLInputElement) choice.checked = choice.defaultChecked;
    if (choice instanceof HTMLOptionElement) choice.selected = choice.defaultSelected;
  }
}
