// Focus, OpenDialog, CloseDialog and ResetForm.
import { sideHooks } from '../side_hooks';
import { find, focus, report } from '../support/dom';
import { load } from '../support/loading';
import { resetForm } from './form_reset';

export async function runOn(command: string, selector: string) {
  if (await tryOn(command, find(selector))) return;
  report(`${command} found no fitting element for ${selector}`);
  sideHooks.miss.run(command, selector);
}

/** Tells whether the element was one for the command. */
async function tryOn(command: string, element: HTMLElement | null): Promise<boolean> {
  if (command === 'focus' && element) focus(element);
  else if (command === 'closeDialog' && element instanceof HTMLDialogElement) element.close();
  else if (command === 'openDialog' && element instanceof HTMLDialogElement) element.showModal();
  else if (command === 'resetForm' && element instanceof HTMLFormElement) resetForm(element);
  else return command.endsWith('Dialog') && driveOtherModal(element, command === 'openDialog');
  return true;
}

async function driveOtherModal(element: Element | null, open: boolean): Promise<boolean> {
  const modals = await load<typeof import('../bundles/on_demand/modals')>('modals');
  return modals.driveBootstrapModal(element, open);
}
