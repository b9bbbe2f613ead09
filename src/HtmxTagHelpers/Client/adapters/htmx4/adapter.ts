import type { Adapter } from '../../adapter';
import type { AddressChange } from '../../exchange';
import { hooks, settings } from '../../page';
import { listenFirst, muteForNow } from '../../support/listeners';
import { noteContent } from '../shared/content';
import { onFirst, onLast } from './events';
import { mendExtensions } from './extensions';
import { htmx4, type Detail } from './htmx';
import { endIndicators, listenersOf } from './internals';
import { morph } from './morph';
import { swapNodes } from './node_swaps';
import { watchRequests } from './requests';
import { watchResponses } from './responses';
import { reportMissedUpdates, swapMessage } from './streams';
import { followHtmx4Submitters } from './submitters';
import { watchSwaps } from './swaps';

export function connectHtmx4(): Adapter {
  followHtmx4Submitters();
  watchRequests();
  watchResponses();
  watchSwaps();
  reportMissedUpdates();
  watchHistory();
  onLast('confirm', askInstead);
  if (settings.mendsExtensions) mendExtensions();

  listenFirst('htmx:after:process', (_, event) => {
    const [root] = event.composedPath();
    if (root instanceof Element) noteContent(root);
  });

  // As on htmx 2, scripts with a source run in the order in which they stand.
  onFirst('before:swap', ({ tasks }) => {
    const scripts = tasks.flatMap(task => [
      ...task.fragment.querySelectorAll<HTMLScriptElement>('script:not([async])'),
    ]);
    for (const script of scripts) script.async = false;
  });
  return htmx4Adapter;
}

const htmx4Adapter: Adapter = {
  findAll: (from, selector) => htmx4().findAll(from, selector),
  fire,
  visit: (path, options) => void htmx4().ajax('GET', path, options),
  repeat: ({ element, url }, event) => void htmx4().ajax('GET', url, { source: element, event }),
  abort: element => fire(element, 'htmx:abort', {}),
  endIndicators,
  overlook: (element, type) => muteForNow(element, type, listenersOf(element, type)),
  swapUpdates: (source, html) => swapMessage(source, html, 'none'),
  fill: (target, html) => swapMessage(target, html, 'innerHTML'),
  replace: (target, nodes) => swapNodes(target, nodes, 'outerHTML'),
  prepareMorph: () => Promise.resolve(),
  morph,
  whenListening,
  storeNoPages() {},
};

function fire(element: Element, type: string, detail: unknown) {
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, cancelable: true, composed: true }));
}

/** htmx marks new content until it takes it in. Doing that for it would run the app's onLoad twice. */
async function whenListening(element: Element) {
  await Promise.resolve();
  while (element.isConnected && element.closest('.htmx-added')) await new Promise(resolve => setTimeout(resolve));
}

function watchHistory() {
  listenFirst<{ history: AddressChange }>('htmx:before:history:update', ({ history }) =>
    hooks.beforeAddress.run(history),
  );
  for (const change of ['push', 'replace']) listenFirst(`htmx:after:history:${change}`, () => hooks.afterAddress.run());
  listenFirst('htmx:before:history:restore', (_, event) => hooks.onTraversal.run() && event.preventDefault());
}

/** Unless a listener of the app has taken the question, or it is a script. */
async function askInstead({ ctx, issueRequest, dropRequest }: Detail, event: Event) {
  const ask = !/^(js|javascript):/.test(ctx.confirm!) && hooks.onConfirm.run(ctx.sourceElement);
  if (!ask) return;
  event.preventDefault();
  if (await ask(ctx.confirm!)) return issueRequest();
  dropRequest();
  hooks.onDecline.run(ctx.sourceElement);
}
