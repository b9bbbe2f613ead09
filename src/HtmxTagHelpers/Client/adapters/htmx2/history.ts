// Makes htmx 2 ask the server on Back, as htmx 4 does, and passes that request by the same checks as a visit.
import { Body } from '../../body';
import type { Exchange } from '../../exchange';
import { leavesToBrowser, showPage } from '../../features/navigation/arrivals';
import { needsRestore, noteAddress, noteScroll, reloadRestored } from '../../features/navigation/history';
import { beginProgress, endProgress } from '../../features/navigation/progress';
import { hooks } from '../../page';
import { create } from '../../support/dom';
import { onFirst, onLast } from './events';
import { headerOf } from './headers';
import { htmx2 } from './htmx';

interface RestoreDetail {
  xhr: XMLHttpRequest;
  path: string;
  historyElt: Element;
  response: string;
}

let running: { xhr: XMLHttpRequest; exchange: Exchange } | undefined;

export function restoreFromServerOnHtmx2() {
  // With no room, htmx also clears what it has stored before.
  onFirst('beforeHistorySave', () => Object.assign(htmx2().config, { historyCacheSize: 0 }));
  addEventListener('DOMContentLoaded', forgetStoredPages);

  onFirst('beforeHistoryUpdate', noteScroll);
  for (const name of ['pushedIntoHistory', 'replacedInHistory']) {
    onFirst(name, () => (running?.xhr.abort(), noteAddress()));
  }

  onFirst('historyCacheMiss', (_, event) => needsRestore() || event.preventDefault());
  onLast<RestoreDetail>('historyCacheMiss', begin);
  onFirst<RestoreDetail>('historyCacheMissLoad', receive);
}

function forgetStoredPages() {
  try {
    sessionStorage.removeItem('htmx-history-cache');
  } catch {
    // A sandboxed frame has no storage.
  }
}

function begin({ xhr, path, historyElt }: RestoreDetail) {
  const exchange: Exchange = {
    element: historyElt,
    method: 'GET',
    url: path,
    setUrl() {},
    usesQuery: true,
    headers: { 'HX-History-Restore-Request': 'true' },
    values: new FormData(),
    attribute: () => null,
    status: 0,
    header: name => headerOf(xhr, name),
    body: Body.ofText(''),
  };
  running?.xhr.abort();
  running = { xhr, exchange };
  beginProgress(exchange);
  xhr.addEventListener('load', () => xhr.status >= 400 && reloadRestored());
  xhr.addEventListener('error', reloadRestored);
  xhr.addEventListener('loadend', () => endProgress(exchange));
}

function receive(detail: RestoreDetail) {
  const { xhr, response } = detail;
  if (xhr !== running?.xhr) return;

  const exchange = Object.assign(running.exchange, {
    status: xhr.status,
    body: new Body(running.exchange.header, response),
  });
  running = undefined;
  if (leavesToBrowser(exchange, xhr.responseURL)) {
    // This event cannot be cancelled.
    Object.assign(detail, { response: '', historyElt: create('div', {}) });
  } else {
    hooks.receive.run(exchange);
    queueMicrotask(showPage(exchange, ''));
  }
}
