/** Call it while the field has the focus. Gives the function that puts the focus and the same selection into another. */
export function noteCaret(field: Element): (other: HTMLElement) => void {
  const {
    selectionStart: start,
    selectionEnd: end,
    selectionDirection: direction,
    scrollTop,
  } = field as HTMLInputElement;
  // An email or number field does not tell its caret, and the document's selection does.
  const letters = field.matches('[type=email],[type=number]') ? lettersBeforeCaret() : undefined;

  return other => {
    other.focus({ preventScroll: true });
    if (document.activeElement !== other) return;
    other.scrollTop = scrollTop;
    if (typeof start === 'number' && typeof (other as HTMLInputElement).selectionStart === 'number') {
      (other as HTMLInputElement).setSelectionRange(start, end, direction ?? undefined);
    } else if (letters !== undefined) {
      putCaretAfter(letters, other as HTMLInputElement);
    }
  };
}

/** Infinity where the browser does not say. */
function lettersBeforeCaret(): number {
  const selection = getSelection()!;
  if (`${selection}`) return Infinity;
  selection.modify('extend', 'backward', 'lineboundary');
  const { length } = `${selection}`;
  if (length) selection.modify('move', 'forward', 'character');
  return length || Infinity;
}

function putCaretAfter(letters: number, field: HTMLInputElement) {
  // A new value puts the caret at its end.
  const { value } = field;
  field.value = '';
  field.value = value;
  for (let i = letters; i < value.length; i++) getSelection()!.modify('move', 'backward', 'character');
}
