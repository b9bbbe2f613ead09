/** The server sends an element with this attribute for a main content that is empty on purpose. */
export const BLANK = 'data-htmx-blank';

export function removeBlanks() {
  for (const blank of document.querySelectorAll(`[${BLANK}]`)) blank.remove();
}
