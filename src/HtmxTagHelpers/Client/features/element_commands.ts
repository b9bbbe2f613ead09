// Focus, OpenDialog, CloseDialog and ResetForm.
import { find, focus, report } from '../support/dom';
import { resetForm } from './form_reset';
import { driveBootstrapModal } from './modals';

/**
 * Tells whether it has found its element.
 * @param ownDialog is what CloseDialog() with no selector closes. On a page of its own, the form has none.
 */
export async function runOn(command: string, selector: string, ownDialog?: Element): Promise<boolean> {
  if (!selector && !ownDialog) return true;
  const isFound = await tryOn(command, selector ? find(selector) : (ownDialog as HTMLElement));
  if (!isFound) report(`${command} found no fitting element for ${selector}`);
  return isFound;
}

/** Tells whether the element was one for the command. */
async function tryOn(command: string, element: HTMLElement | null): Promise<boolean> {
  if (command === 'focus' && element) focus(element);
  else if (command === 'closeDialog' && element instanceof HTMLDialogElement) element.close();
  else if (command === 'openDialog' && element instanceof HTMLDialogElement) showAsModal(element);
  else if (command === 'resetForm' && element instanceof HTMLFormElement) resetForm(element);
  else return command.endsWith('Dialog') && driveBootstrapModal(element, command === 'openDialog');
  return true;
}

/** showModal() throws for a <dialog open>. Taking the attribute away fires no close event. */
function showAsModal(dialog: HTMLDialogElement) {
  if (!dialog.matches(':modal')) dialog.removeAttribute('open');
  dialog.showModal();
}
