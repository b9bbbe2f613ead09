import type { Snapshot } from '../../exchange';
import { hooks } from '../../page';
import { announceContent, noteContent } from '../../support/content';
import { cancel } from '../../support/listeners';
import { onFirst } from './events';
import type { ConfirmDetail } from './htmx';
import { watchRequests } from './requests';
import { watchResponses } from './responses';
import { setUpPage } from './setup';
import { followHtmx2Submitters } from './submitters';
import { followHtmx2Uploads } from './uploads';

export function connectHtmx2() {
  setUpPage();
  followHtmx2Submitters();
  watchRequests();
  watchResponses();
  followHtmx2Uploads();

  onFirst<{ elt: Element }>('load', ({ elt }) => noteContent(elt));
  // Before HX-Trigger-After-Settle, whose events the new content may listen for.
  onFirst('afterSettle', announceContent);

  onFirst('beforeHistorySave', () => hooks.beforeSnapshot.run());
  onFirst<{ item: Snapshot }>('historyItemCreated', ({ item }) => hooks.snapshot.run(item));
  onFirst<{ item?: Snapshot }>('historyRestore', ({ item }) => item && hooks.restored.run());
  onFirst<{ item: Snapshot }>('historyCacheHit', ({ item }) => hooks.restore.run(item));

  // htmx 2 fires this first for every request, with or without a question.
  onFirst<ConfirmDetail>('confirm', ({ elt, triggeringEvent }, event) => {
    if (hooks.trigger.run(elt, triggeringEvent)) cancel(event);
  });
}
