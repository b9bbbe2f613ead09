import { removeBlanks } from '../../features/commands';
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
  onFirst('finally:swap', removeBlanks);
}
