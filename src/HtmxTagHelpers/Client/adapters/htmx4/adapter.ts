import { noteContent } from '../../support/content';
import { listenFirst } from '../../support/listeners';
import { onFirst } from './events';
import { watchRequests } from './requests';
import { watchResponses } from './responses';
import { followHtmx4Submitters } from './submitters';
import { followHtmx4Uploads } from './uploads';

export function connectHtmx4() {
  followHtmx4Submitters();
  watchRequests();
  watchResponses();
  followHtmx4Uploads();

  listenFirst('htmx:after:process', (_, event) => {
    const [root] = event.composedPath();
    if (root instanceof Element) noteContent(root);
  });
  // As on htmx 2, scripts with a source run in the order in which they stand.
  onFirst('before:swap', ({ tasks }) => {
    const scripts = tasks.flatMap(task => [
      ...task.fragment.querySelectorAll<HTMLScriptElement>('script:not([async])'),
    ]);
    for (const script of scripts) script.async = false;
  });
}
