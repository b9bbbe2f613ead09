import { removeBlanks } from '../../features/commands';
import { hooks } from '../../page';
import { cancel } from '../../support/listeners';
import { onFirst } from './events';
import { cleanSnapshots } from './history';
import type { ConfirmDetail } from './htmx';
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
  onFirst<ConfirmDetail>('confirm', (detail, event) => hooks.trigger.run(detail.triggeringEvent) && cancel(event));
}
