import { needsRestore, noteAddress, noteScroll } from '../../features/navigation/history';
import { listenFirst } from '../../support/listeners';

export function followHtmx4History() {
  listenFirst('htmx:before:history:update', noteScroll);
  for (const change of ['push', 'replace']) listenFirst(`htmx:after:history:${change}`, noteAddress);
  listenFirst('htmx:before:history:restore', (_, event) => needsRestore() || event.preventDefault());
}
