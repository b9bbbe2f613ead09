// Loads the bundles that only some markup needs, as soon as the page has such markup.
import { hooks } from '../page';
import { findAllIn } from '../support/dom';
import { load } from '../support/loading';

/** Bundles that shape the requests of such markup. */
const FOR_REQUESTS = {
  forms: 'button[form],[formaction],[formmethod],[formenctype],[formtarget],[enctype],[data-htmx-keep-query]',
  state: '[data-htmx-state]',
  // :is() passes over :has() in a browser that lacks it.
  uploads: '[data-htmx-upload-refusal],:is(form:has([data-htmx-upload-refusal]))',
};

const ALL = { ...FOR_REQUESTS, modals: 'dialog,.modal', live: '[data-htmx-hub]' };

const arrived = new Set<string>();

export function loadWhatMarkupNeeds() {
  hooks.content.add(root => loadWhere(ALL, markup => findAllIn(root, markup).length));

  // A request that comes too early waits for what its element needs.
  hooks.trigger.add((element, event, postpone) => {
    const source = (event as SubmitEvent | undefined)?.submitter ?? element;
    const loading = loadWhere(FOR_REQUESTS, markup => source.closest(markup));
    if (loading.length) postpone(Promise.all(loading));
  });
}

function loadWhere(bundles: Record<string, string>, isPresent: (markup: string) => unknown): Promise<unknown>[] {
  return Object.keys(bundles)
    .filter(name => !arrived.has(name) && isPresent(bundles[name]))
    .map(async name => {
      await load(name).catch(reportError);
      arrived.add(name);
    });
}
