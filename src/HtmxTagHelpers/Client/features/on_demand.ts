// Loads the bundles that only some markup needs, as soon as the page has such markup. No request depends on them.
import { hooks } from '../page';
import { hasMatch } from '../support/dom';
import { load } from '../support/loading';

const notLoaded = new Map([
  ['modals', 'dialog,.modal'],
  ['commands', 'form'],
  ['refusals', '[data-htmx-upload-refusal]'],
  ['indicators', 'body style,body link'],
  ['live', '[data-htmx-hub]'],
]);

export function loadWhatMarkupNeeds() {
  hooks.content.add(root => {
    for (const [bundle, markup] of notLoaded) {
      if (!hasMatch(root, markup)) continue;
      notLoaded.delete(bundle);
      load(bundle).catch(reportError);
    }
  });
}
