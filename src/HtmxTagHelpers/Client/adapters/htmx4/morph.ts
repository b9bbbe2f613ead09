import { findAllIn } from '../../support/dom';
import { swapNodes } from './node_swaps';

export function morph(element: Element, fresh: Element) {
  // Before htmx takes in the new content, whose requests may include the form.
  const giveFieldsBack = uncoverIdsOfSkippedForms();
  addEventListener('htmx:before:settle', giveFieldsBack, true);
  try {
    swapNodes(element, [fresh], 'outerMorph');
  } finally {
    removeEventListener('htmx:before:settle', giveFieldsBack, true);
    giveFieldsBack();
  }

  // htmx sets only the attribute, which a box that the user has ever ticked no longer follows.
  for (const choice of findAllIn(element, 'input[type=checkbox],input[type=radio],option')) {
    if (choice.closest('[hx-morph-skip],[hx-preserve],[data-hx-preserve]')) continue;
    if (choice instanceof HTMLInputElement) choice.checked = choice.defaultChecked;
    if (choice instanceof HTMLOptionElement) choice.selected = choice.defaultSelected;
  }
}

/**
 * htmx pairs forms by form.id. A field named id hides that, and htmx would replace the form that is to be skipped.
 * The field must leave its form, since a form remembers a field's earlier name. Without a name, radios stay apart.
 */
function uncoverIdsOfSkippedForms(): () => void {
  const undo: (() => void)[] = [];
  for (const field of document.querySelectorAll<HTMLInputElement>('[name=id],#id')) {
    if (!field.form?.matches('[hx-morph-skip]')) continue;
    for (const attribute of ['name', 'form']) {
      const value = field.getAttribute(attribute);
      field.setAttribute(attribute, '');
      undo.unshift(() => (value === null ? field.removeAttribute(attribute) : field.setAttribute(attribute, value)));
    }
  }

  return () => undo.splice(0).forEach(action => action());
}
