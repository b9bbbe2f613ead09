// A boosted navigation keeps this script running, so it takes over what the new page would have told it.
import type { Exchange } from '../exchange';
import { hooks, settings } from '../page';
import { readSettings, type Settings } from '../settings';
import { isSameOrigin } from '../support/dom';
import { noteNewPage } from './tokens/owners';
import { takeEmbeddedToken } from './tokens/supply';

const pages = new WeakMap<Exchange, { told: Settings; root: HTMLElement }>();

export function followNewPages() {
  hooks.onBody.add(exchange => exchange.body.isDocument && isSameOrigin(exchange.url) && read(exchange));
  hooks.beforeChange.add(({ exchange, isMain }, afterwards) => {
    const isNavigation = exchange?.headers['HX-Boosted'] || exchange?.headers['HX-History-Restore-Request'];
    if (isMain && isNavigation && pages.has(exchange)) afterwards(arrived => follow(exchange, arrived));
  });
}

function read(exchange: Exchange) {
  const root = exchange.body.parse().documentElement;
  const script = root.querySelector<HTMLElement>('script[src*=htmx-tag-helpers][data-settings]');
  if (!script) return;

  const told = readSettings(script);
  pages.set(exchange, { told, root });
  takeEmbeddedToken(told, exchange.method !== 'GET' && exchange.status < 400);
}

function follow(exchange: Exchange, arrived: Element[]) {
  const { told, root } = pages.get(exchange)!;
  noteNewPage(told, arrived);
  Object.assign(settings, { hubUrl: told.hubUrl, text: told.text });
  for (const name of ['lang', 'dir'] as const) {
    if (document.documentElement[name] !== root[name]) document.documentElement[name] = root[name];
  }
}
