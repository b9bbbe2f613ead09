// htmx 2 keeps a copy of each page for Back.
import { hooks, settings } from '../../page';
import { having } from '../../support/attributes';
import { find } from '../../support/dom';
import { onFirst } from './events';

export function cleanSnapshots() {
  onFirst<{ item: { content: string } }>('historyItemCreated', ({ item }) => {
    hooks.snapshot.run(item, find(having('history-elt')) ?? document.body);

    // Storage outlives a sign-in, and the script can supply a token again.
    if (settings.tokenUrl) {
      item.content = item.content.replace(RegExp(`(&quot;${settings.header}&quot;:&quot;)[\\w-]+`, 'g'), '$1');
    }
  });
}
