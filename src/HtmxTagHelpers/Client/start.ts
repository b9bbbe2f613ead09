// Starts the features in their order, which is also the order in which each hook calls them.
import type { Adapter } from './adapter';
import { runCommands } from './features/commands';
import { askInDialog } from './features/confirmation';
import { catchUpBeneath } from './features/dialogs/beneath';
import { openDialogs } from './features/dialogs/opening';
import { sendPlainForms } from './features/dialogs/plain_markup';
import { followDialogRequests } from './features/dialogs/requests';
import { checkFields } from './features/field_checks/checking';
import { showFailures } from './features/failures';
import { rememberRejectedForms } from './features/form_reset';
import { sendInvariantMarkers } from './features/invariant_fields';
import { keepQueriesClean } from './features/kept_queries';
import { followSubscriptions } from './features/live/subscribers';
import { cleanUpAfterReplacedModals } from './features/modals';
import { followNewPages } from './features/new_pages';
import { outlastRedirects } from './features/redirects';
import { prepareRefreshes } from './features/refresh/refreshing';
import { closeRestoredModals } from './features/restored_modals';
import { includeState } from './features/state/including';
import { takeOverResponses } from './features/takeovers';
import { sendTokens } from './features/tokens/sending';
import { followEdits } from './features/unsaved/following';
import { confirmLeaving } from './features/unsaved/leaving';
import { releaseInTime } from './features/unsaved/stale';
import { announceUploads } from './features/uploads/announcing';
import { watchFileFields } from './features/uploads/limits';
import { followUploads } from './features/uploads/progress';
import { showServersRefusals } from './features/uploads/server_refusals';
import { followValidators } from './features/validation/discovery';
import { hooks, page, settings } from './page';
import { load } from './support/loading';

export function start(bundle: 'index' | 'v4', connect: () => Adapter) {
  if (page.start(bundle)) page.adapter = connect();
  if (!page.start('features')) return;

  sendTokens();
  if (settings.validate) followValidators();
  askInDialog();
  showFailures();
  runCommands();
  outlastRedirects();
  keepQueriesClean();
  sendInvariantMarkers();
  includeState();
  watchFileFields();
  announceUploads();
  followUploads();
  showServersRefusals();
  followNewPages();
  takeOverResponses();
  rememberRejectedForms();
  cleanUpAfterReplacedModals();
  closeRestoredModals();
  followEdits();
  releaseInTime();
  prepareRefreshes();
  followSubscriptions();
  openDialogs();
  sendPlainForms();
  confirmLeaving();
  followDialogRequests();
  catchUpBeneath();
  checkFields();
  addEventListener('DOMContentLoaded', () => followAppsHtmx(bundle));
}

/** An app that loads htmx itself may have another version than the server has been told. */
async function followAppsHtmx(running: string) {
  const version = (window.htmx as { version?: string } | undefined)?.version;
  const fitting = version?.startsWith('4') ? 'v4' : 'index';
  if (!version || fitting === running) return;

  await load(fitting);
  hooks.onContent.run(document.body);
}
