// htmx 2 keeps a copy of each page for Back.
import { topmostDialog } from '../../features/toasts';
import { settings } from '../../page';
import { having } from '../../support/attributes';
import { create, find } from '../../support/dom';
import { onFirst } from './events';

export function cleanSnapshots() {
  onFirst<{ item: { content: string } }>('historyItemCreated', ({ item }) => {
    if (topmostDialog()) item.content = withModalsClosed(item.content);

    // Storage outlives a sign-in, and the script can supply a token again.
    if (settings.tokenUrl) {
      item.content = item.content.replace(RegExp(`(&quot;${settings.header}&quot;:&quot;)[\\w-]+`, 'g'), '$1');
    }
  });
}

/** Markup cannot say that a dialog is modal, so it would come back open in the middle of the page. */
function withModalsClosed(html: string): string {
  const copy = create('template', { innerHTML: html });
  const originals = (find(having('history-elt')) ?? document.body).querySelectorAll('dialog');
  copy.content.querySelectorAll('dialog').forEach((dialog, i) => (dialog.open &&= !originals[i]?.matches(':modal')));
  copy.content.querySelector('.htmx-toasts')?.remove();
  return copy.innerHTML;
}
