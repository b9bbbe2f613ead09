// What every page runs. An adapter turns htmx's events into hooks, and the features listen to the hooks.
import { runCommands } from './features/commands';
import { showFailures } from './features/failures';
import { followNewPages } from './features/new_pages';
import { loadWhatMarkupNeeds } from './features/on_demand';
import { outlastRedirects } from './features/redirects';
import { takeOverResponses } from './features/takeovers';
import { supplyTokens } from './features/tokens';
import { loadValidationWhenNeeded } from './features/validation/loading';
import { page } from './page';
import { load } from './support/loading';

export function start(bundle: string, shippedVersion: string, connect: () => void) {
  if (page.start(bundle)) connect();
  if (!page.start('features')) return;

  supplyTokens();
  loadValidationWhenNeeded();
  showFailures();
  runCommands();
  outlastRedirects();
  followNewPages();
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
