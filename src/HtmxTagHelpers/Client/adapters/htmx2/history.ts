// htmx 2 asks for a page that it has not stored with an XHR of its own. The features hear of that as of any request.
import { Body } from '../../body';
import type { AddressChange, Exchange, Snapshot } from '../../exchange';
import { hooks } from '../../page';
import { create } from '../../support/dom';
import { unanswered } from '../shared/exchanges';
import { announce } from '../shared/swaps';
import { onFirst, onLast } from './events';
import { headerOf } from './headers';
import { htmx2 } from './htmx';
import { swapOf } from './swaps';

interface RestoreDetail {
  xhr: XMLHttpRequest;
  path: string;
  historyElt: Element;
  response: string;
}

const restores = new WeakMap<XMLHttpRequest, Exchange>();

export function watchHistory() {
  onFirst('beforeHistorySave', () => hooks.beforeSnapshot.run());
  onFirst<{ item: Snapshot }>('historyItemCreated', ({ item }) => hooks.onSnapshot.run(item));
  onFirst<{ item: Snapshot }>('historyCacheHit', ({ item }) => hooks.beforeRestore.run(item));
  onFirst<{ item?: Snapshot }>('historyRestore', ({ item }) => item && hooks.afterRestore.run());

  onFirst<{ history: AddressChange }>('beforeHistoryUpdate', ({ history }) => hooks.beforeAddress.run(history));
  for (const name of ['pushedIntoHistory', 'replacedInHistory']) onFirst(name, () => hooks.afterAddress.run());

  onFirst('historyCacheMiss', (_, event) => hooks.onTraversal.run() && event.preventDefault());
  onLast<RestoreDetail>('historyCacheMiss', begin);
  onFirst<RestoreDetail>('historyCacheMissLoad', show);
}

export function storeNoPages() {
  // With no room, htmx also clears what it has stored before.
  hooks.beforeSnapshot.add(() => Object.assign(htmx2().config, { historyCacheSize: 0 }));
  try {
    sessionStorage.removeItem('htmx-history-cache');
  } catch {
    // A sandboxed frame has no storage.
  }
}

function begin({ xhr, path, historyElt }: RestoreDetail) {
  const exchange: Exchange = {
    ...unanswered('user'),
    element: historyElt,
    target: historyElt,
    method: 'GET',
    url: path,
    setUrl() {},
    usesQuery: true,
    headers: { 'HX-History-Restore-Request': 'true' },
    values: new FormData(),
    attribute: () => null,
    header: name => headerOf(xhr, name),
  };
  restores.set(xhr, exchange);
  hooks.onSend.run(exchange);

  xhr.addEventListener('readystatechange', () => {
    if (xhr.readyState !== xhr.DONE || !xhr.status) return;
    const body = new Body(exchange.header, xhr.responseText);
    hooks.onBody.run(Object.assign(exchange, { status: xhr.status, address: xhr.responseURL, body }));
  });
  for (const ending of ['load', 'error', 'abort']) {
    xhr.addEventListener(ending, () => hooks.onEnd.run(exchange, { isLost: ending === 'error', isTargetGone: false }));
  }
}

function show(detail: RestoreDetail) {
  const exchange = restores.get(detail.xhr);
  if (!exchange) return;
  const swap = { ...swapOf(detail.historyElt, 'innerHTML', exchange, () => []), isMain: true };

  // This event cannot be cancelled.
  if (exchange.isIgnored || !announce(swap)) Object.assign(detail, { response: '', historyElt: create('div', {}) });
}
