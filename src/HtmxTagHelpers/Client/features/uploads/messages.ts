// The message at a file field, and what tells assistive technology of it.
import { create } from '../../support/dom';

const removers = new WeakMap<Element, () => void>();

export function showAtField(field: Element, text: string) {
  clearAtField(field);

  // Inside the label, it would become part of the field's name.
  const id = unusedId();
  const message = create('span', { id, className: 'htmx-upload-error', role: 'alert' }, text);
  (field.closest('label') ?? field).after(message);

  const description = [field.getAttribute('aria-describedby'), id].filter(Boolean).join(' ');
  const undoings = [
    setUntilUndone(field, 'aria-invalid', 'true'),
    setUntilUndone(field, 'aria-describedby', description),
  ];
  removers.set(field, () => {
    message.remove();
    for (const undo of undoings) undo();
  });
}

export function clearAtField(field: Element) {
  removers.get(field)?.();
  removers.delete(field);
}

/** A page that comes back from history has no files. */
export function clearRestoredMessages() {
  for (const message of document.querySelectorAll('.htmx-upload-error')) {
    const field = document.querySelector(`[aria-describedby~="${CSS.escape(message.id)}"]`);
    if (removers.has(field!)) continue;
    field?.setAttribute('aria-describedby', field.getAttribute('aria-describedby')!.replace(message.id, '').trim());
    field?.removeAttribute('aria-invalid');
    message.remove();
  }
}

function unusedId(): string {
  for (let number = 1; ; number++) {
    const id = `htmx-upload-error-${number}`;
    if (!document.getElementById(id)) return id;
  }
}

function setUntilUndone(element: Element, name: string, value: string): () => void {
  const before = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => (before === null ? element.removeAttribute(name) : element.setAttribute(name, before));
}
