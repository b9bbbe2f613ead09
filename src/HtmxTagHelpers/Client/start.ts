// What every page runs. An adapter turns htmx's events into hooks, and the features listen to the hooks.
import { runCommands } from './features/commands';
import { showFailures } from './features/failures';
import { sendInvariantMarkers } from './features/invariant_fields';
import { keepQueriesClean } from './features/kept_queries';
import { followNewPages } from './features/new_pages';
import { loadWhatMarkupNeeds } from './features/on_demand';
import { outlastRedirects } from './features/redirects';
import { closeRestoredModals } from './features/restored_modals';
import { includeState } from './features/state/including';
import { takeOverResponses } from './features/takeovers';
import { sendTokens } from './features/tokens/sending';
import { announceUploads } from './features/uploads/announcing';
import { watchFileFields } from './features/uploads/limits';
import { followValidators } from './features/validation/discovery';
import { page, settings } from './page';
import { load } from './support/loading';

export function start(bundle: string, shippedVersion: string, connect: () => void) {
  if (page.start(bundle)) connect();
  if (!page.start('features')) return;

  sendTokens();
  if (settings.validate) followValidators();
  showFailures();
  runCommands();
  outlastRedirects();
  keepQueriesClean();
  sendInvariantMarkers();
  includeState();
  watchFileFields();
  announceUploads();
  followNewPages();
  closeRestoredModals();
  loadWhatMarkupNeeds();
  takeOverResponses();
  addEventListener('DOMContentLoaded', () => checkVersion(bundle, shippedVersion));
}

async function checkVersion(bundle: string, shipped: string) {
  const version = (window.htmx as { version?: string } | undefined)?.version;
  if (!version || version === shipped) return;

  const foreign = await load<typeof import('./bundles/on_demand/foreign')>('foreign');
  await foreign.adaptTo(version, bundle);
}
