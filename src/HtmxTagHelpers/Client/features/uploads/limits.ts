// Refuses the files that pass hx-upload-limit, as they are chosen and whenever they would be sent.
import { hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { clearAtField, clearMessagesInCopy, showAtField } from './messages';

export function watchFileFields() {
  listenFirst('change', (_, { target }) => isFileField(target) && isRefused(target));
  addEventListener('reset', event => event.defaultPrevented || fileFieldsOf(event.target).forEach(clearAtField));
  addEventListener('submit', holdOrdinarySubmit);
  hooks.snapshot.add(clearMessagesInCopy);
}

/** Whether one of the fields holds a file that is too large. Each of those then says so. */
export function refuses(fields: HTMLInputElement[], cause?: Event): boolean {
  const [first] = fields.filter(isRefused);

  // Typing in another field of the form may have made the request.
  if (cause?.type === 'submit' || cause?.type === 'click') first?.focus();
  return !!first;
}

function isRefused(field: HTMLInputElement): boolean {
  const { htmxUploadLimit: limit, htmxUploadMessage: message = '' } = field.dataset;
  const tooLarge = [...(field.files ?? [])].filter(file => file.size > Number(limit));

  if (tooLarge.length) showAtField(field, tooLarge.map(file => message.split('{0}').join(file.name)).join(' '));
  else clearAtField(field);
  return tooLarge.length > 0;
}

/** htmx has cancelled the submits that it sends itself. */
function holdOrdinarySubmit(event: SubmitEvent) {
  const form = event.target as HTMLFormElement;
  const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (event.defaultPrevented || method?.toLowerCase() !== 'post') return;

  const sent = fileFieldsOf(form).filter(field => field.name && !field.matches(':disabled'));
  if (refuses(sent, event)) event.preventDefault();
}

function fileFieldsOf(form: EventTarget | null): HTMLInputElement[] {
  return [...document.querySelectorAll('input')].filter(field => isFileField(field) && field.form === form);
}

function isFileField(target: EventTarget | null): target is HTMLInputElement {
  return target instanceof HTMLInputElement && target.type === 'file';
}
