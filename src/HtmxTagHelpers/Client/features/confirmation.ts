import { hooks, settings } from '../page';
import { create } from '../support/dom';

export function askInDialog() {
  hooks.onConfirm.add(() => settings.styledConfirm && ask);
}

function ask(question: string): Promise<boolean> {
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
      dialog.remove();
      resolve(dialog.returnValue === 'yes');
    };
  });
}
