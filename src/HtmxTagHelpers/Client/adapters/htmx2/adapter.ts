import type { Adapter } from '../../adapter';
import { settings } from '../../page';
import { muteForNow } from '../../support/listeners';
import { announceContent, noteContent } from '../shared/content';
import { onFirst } from './events';
import { mendExtensions } from './extensions';
import { storeNoPages, watchHistory } from './history';
import { api, htmx2 } from './htmx';
import { endIndicators, listenersOf } from './internals';
import { morph, prepareMorph } from './morph';
import { dropUpdatesOnOldVersions } from './old_versions';
import { watchRequests } from './requests';
import { watchResponses } from './responses';
import { lendNoAttributes } from './settling';
import { setUpPage } from './setup';
import { swapAtOnce, swapUpdates } from './streams';
import { followHtmx2Submitters } from './submitters';
import { watchSwaps } from './swaps';
import { watchTriggers } from './triggers';
import { watchUploads } from './uploads';

export function connectHtmx2(): Adapter {
  setUpPage();
  followHtmx2Submitters();
  watchTriggers();
  watchRequests();
  watchResponses();
  watchSwaps();
  watchUploads();
  watchHistory();
  dropUpdatesOnOldVersions();
  if (settings.mendsExtensions) mendExtensions();

  onFirst<{ elt: Element }>('load', ({ elt }) => noteContent(elt));
  // Before HX-Trigger-After-Settle, whose events the new content may listen for.
  onFirst('afterSettle', announceContent);
  return htmx2Adapter;
}

const htmx2Adapter: Adapter = {
  // htmx gives its extensions only the first match of its own forms.
  findAll: (from, selector) =>
    selector.split(/,(?![^([]*[)\]])/).flatMap(part => {
      if (part.trim() === 'this') return [from];
      const isOwnForm = /^\s*(closest|find|next|previous|global|<)/.test(part);
      return isOwnForm ? (api().querySelectorExt(from, part.trim()) ?? []) : [...document.querySelectorAll(part)];
    }),
  fire: (element, name, detail) => htmx2().trigger(element, name, detail),
  visit: (path, options) => void htmx2().ajax('get', path, options),
  // htmx reports a failure by its events.
  repeat: ({ element, url }, event) =>
    void htmx2()
      .ajax('get', url, { source: element, event })
      .catch(() => {}),
  abort: element => htmx2().trigger(element, 'htmx:abort', {}),
  endIndicators,
  overlook: (element, type) => muteForNow(element, type, listenersOf(element, type)),
  swapUpdates,
  fill: (target, html) => swapAtOnce(target, html, 'innerHTML'),
  replace(target, nodes) {
    const content = new DocumentFragment();
    content.append(...nodes);
    lendNoAttributes();
    swapAtOnce(target, content, 'outerHTML');
  },
  prepareMorph,
  morph,
  whenListening,
  storeNoPages,
};

const takenInEarly = new WeakSet<Element>();

/** htmx would take new content in only once it has settled. Enter before that would load a whole page. */
function whenListening(element: Element) {
  const added = element.closest('.htmx-added');
  if (!added || !takenInEarly.has(added)) htmx2().process(added ?? element);
  if (added) takenInEarly.add(added);
  return Promise.resolve();
}
