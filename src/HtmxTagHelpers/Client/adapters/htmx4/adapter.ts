import { hooks } from '../../page';
import { listenFirst } from '../../support/listeners';
import { onFirst } from './events';
import { watchRequests } from './requests';
import { watchResponses } from './responses';

export function connectHtmx4() {
  watchRequests();
  watchResponses();

  listenFirst('htmx:after:process', (_, event) => {
    const [root] = event.composedPath();
    if (root instanceof Element) hooks.content.run(root);
  });
  // As on htmx 2, scripts with a source run in the order in which they stand.
  onFirst('before:swap', ({ tasks }) => {
    const scripts = tasks.flatMap(task => [
      ...task.fragment.querySelectorAll<HTMLScriptElement>('script:not([async])'),
    ]);
    for (const script of scripts) script.async = false;
  });
}
