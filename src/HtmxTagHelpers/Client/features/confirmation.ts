import { hooks, settings } from '../page';
import { create } from '../support/dom';
import { questioned } from './unsaved/stale';

export function askInDialog() {
  hooks.onConfirm.add(element => settings.styledConfirm && (question => ask(element, question)));
}

function ask(element: Element, question: string): Promise<boolean> {
  questioned.add(element);
  const dialog = create(
    'dialog',
    { className: 'htmx-confirm', role: 'alertdialog', ariaLabel: question },
    create('p', {}, question),
    create(
      'form',
      { method: 'dialog' },
      create('button', {}, settings.text.cancel),
      create('button', { value: 'yes' }, settings.text.confirm),
    ),
  );
  document.documentElement.appendChild(dialog).showModal();

  return new Promise(resolve => {
    dialog.onclose = () => {
      questioned.delete(element);
      dialog.remove();
      resolve(dialog.returnValue === 'yes');
    };
  });
}
