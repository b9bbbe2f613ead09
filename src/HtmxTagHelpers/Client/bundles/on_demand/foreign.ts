// For a page that loads an htmx of its own, which need not be the version that the server has been told.
import { dropUpdatesOnOldVersions } from '../../adapters/htmx2/old_versions';
import { hooks } from '../../page';
import { load } from '../../support/loading';

export async function adaptTo(version: string, runningBundle: string) {
  const bundle = version.startsWith('4') ? 'v4' : 'index';
  dropUpdatesOnOldVersions(version);
  if (bundle === runningBundle) return;

  await load(bundle);
  hooks.content.run(document.body);
}
