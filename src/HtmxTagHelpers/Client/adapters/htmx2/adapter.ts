import { removeBlanks } from '../../features/commands';
import { hooks } from '../../page';
import { cancel } from '../../support/listeners';
import { onFirst } from './events';
import { cleanSnapshots } from './history';
import { htmx2, type ConfirmDetail } from './htmx';
import { watchRequests } from './requests';
import { watchResponses } from './responses';
import { setUpPage } from './setup';

export function connectHtmx2() {
  setUpPage();
  watchRequests();
  watchResponses();
  cleanSnapshots();

  onFirst<{ elt: Element }>('load', ({ elt }) => hooks.content.run(elt));
  onFirst('afterSettle', removeBlanks);

  // htmx 2 fires this first for every request, with or without a question.
  onFirst<ConfirmDetail>('confirm', (detail, event) => {
    // Not issueRequest, which would pass over the app's listeners.
    const { elt: source, triggeringEvent, verb, path, etc } = detail;
    const postpone = (until: Promise<unknown>) => {
      cancel(event);
      void until.then(() => htmx2().ajax(verb, path, { ...etc, source, event: triggeringEvent }));
    };
    if (hooks.trigger.run(source, triggeringEvent, postpone)) cancel(event);
  });
}
