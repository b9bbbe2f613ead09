// What every page runs. An adapter turns htmx's events into hooks, and the features listen to the hooks.
import { runCommands } from './features/commands';
import { showFailures } from './features/failures';
import { followNewPages } from './features/new_pages';
import { outlastRedirects } from './features/redirects';
import { supplyTokens } from './features/tokens';
import { loadValidationWhenNeeded } from './features/validation/loading';
import { hooks, page } from './page';
import { report } from './support/dom';
import { load } from './support/loading';

export function start(bundle: string, connect: () => void) {
  if (page.start(bundle)) connect();
  if (!page.start('features')) return;

  supplyTokens();
  loadValidationWhenNeeded();
  showFailures();
  runCommands();
  outlastRedirects();
  followNewPages();
  addEventListener('DOMContentLoaded', () => {
    reportSecondConfigTag();
    void followActualVersion(bundle);
  });
}

function reportSecondConfigTag() {
  const tags = document.querySelectorAll('meta[name=htmx-config]');
  if (tags.length > 1) report('htmx reads one config tag only. Move yours into HtmxOptions.Client');
}

/** An app that loads htmx itself may run another version than the server has been told. */
async function followActualVersion(bundle: string) {
  const version = (window.htmx as { version?: string } | undefined)?.version;
  const actual = version?.[0] === '4' ? 'v4' : 'index';
  if (!version || actual === bundle) return;

  await load(actual);
  hooks.content.run(document.body);
}
