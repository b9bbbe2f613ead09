// Refuses the files that pass hx-upload-limit, as they are chosen and whenever they would be sent.
import { hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { formOf } from '../../support/forms';
import { fieldsSending } from './files';
import { clearAtField, clearRestoredMessages, showAtField } from './messages';

export function watchFileFields() {
  listenFirst('change', (_, { target }) => isFileField(target) && isRefused(target));
  addEventListener('reset', event => event.defaultPrevented || fileFieldsOf(event.target).forEach(clearAtField));
  addEventListener('submit', holdOrdinarySubmit);
  hooks.onConfigured.add(exchange => {
    exchange.isCancelled ||= !exchange.usesQuery && refuses(exchange.element, exchange.values, exchange.event);
  });
  hooks.afterRestore.add(clearRestoredMessages);
}

/** Whether the request must not leave, because a file of it is too large. Each such field then says so. */
function refuses(element: Element, values: unknown, cause?: Event): boolean {
  // A script may have emptied a field, which fires no event.
  fileFieldsOf(formOf(element)).forEach(isRefused);

  const refused = fieldsSending(values).filter(isRefused);
  if (!isCancel(element, cause)) return focusFirst(refused, cause);
  for (const { name } of refused) (values as FormData).delete(name);
  return false;
}

/** A button that skips validation leaves without the file. */
function isCancel(element: Element, cause?: Event): boolean {
  return ((cause as SubmitEvent | undefined)?.submitter ?? element).hasAttribute('formnovalidate');
}

function focusFirst([first]: HTMLInputElement[], cause?: Event): boolean {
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

  const refused = fileFieldsOf(form).filter(field => field.name && !field.matches(':disabled') && isRefused(field));
  const leaveOut = ({ formData }: FormDataEvent) => refused.forEach(({ name }) => formData.delete(name));
  if (isCancel(form, event)) form.addEventListener('formdata', leaveOut, { once: true });
  else if (focusFirst(refused, event)) event.preventDefault();
}

function fileFieldsOf(form: EventTarget | null): HTMLInputElement[] {
  return [...document.querySelectorAll<HTMLInputElement>('input[type=file]')].filter(
    field => form && field.form === form,
  );
}

function isFileField(target: EventTarget | null): target is HTMLInputElement {
  return target instanceof HTMLInputElement && target.type === 'file';
}
