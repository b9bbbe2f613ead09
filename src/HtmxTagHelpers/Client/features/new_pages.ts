// A boosted navigation keeps this script running, so it takes over what the new page would have told it.
import type { Exchange } from '../exchange';
import { hooks, settings } from '../page';
import { readSettings } from '../settings';
import { having } from '../support/attributes';
import { find, isSameOrigin } from '../support/dom';
import { boostDefaults } from './boost';
import { noteNewPage } from './tokens/owners';
import { takeEmbeddedToken } from './tokens/supply';

export function followNewPages() {
  hooks.receive.add(exchange => exchange.body.isDocument && isSameOrigin(exchange.url) && follow(exchange));
}

function follow(exchange: Exchange) {
  const { headers, status, method, body } = exchange;
  const newPage = body.parse();
  const script = newPage.querySelector<HTMLElement>('script[src*=htmx-tag-helpers][data-settings]');
  if (!script) return;

  const told = readSettings(script);
  takeEmbeddedToken(told, method !== 'GET' && status < 400);

  // An error page may be shown beside the old page, or not at all.
  if (status < 400 && (headers['HX-Boosted'] || headers['HX-History-Restore-Request'])) {
    noteNewPage(told, replacesBody(exchange));
    settings.hubUrl = told.hubUrl;
  }

  if (!headers['HX-Boosted']) return;

  settings.text = told.text;
  for (const name of ['lang', 'dir'] as const) {
    const value = newPage.documentElement[name];
    if (document.documentElement[name] !== value) document.documentElement[name] = value;
  }
}

function replacesBody(exchange: Exchange): boolean {
  if (!exchange.headers['HX-Boosted']) return (find(having('history-elt')) ?? document.body) === document.body;
  const target = exchange.header('HX-Retarget') ?? exchange.attribute('target');
  return target ? target === 'body' : (boostDefaults(exchange).target ?? document.body) === document.body;
}
