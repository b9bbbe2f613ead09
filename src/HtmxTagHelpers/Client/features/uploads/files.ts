/** The files among a request's values. A field with nothing chosen gives one without a name. */
export function filesIn(values: unknown): File[] {
  const all = values instanceof FormData ? [...values.values()] : [];
  return all.filter((value): value is File => value instanceof File && !!value.name);
}

/** The fields that a request's files were chosen in. */
export function fieldsSending(values: unknown): HTMLInputElement[] {
  if (!filesIn(values).length) return [];

  const isSent = (field: HTMLInputElement, file: File) => (values as FormData).getAll(field.name).includes(file);
  const fields = [...document.querySelectorAll<HTMLInputElement>('input[type=file]')];
  return fields.filter(field => [...field.files!].some(file => isSent(field, file)));
}
