// A boosted navigation keeps this script running, so it takes over what the new page would have told it.
import type { Exchange } from '../exchange';
import { hooks, settings } from '../page';
import { readSettings } from '../settings';
import { isSameOrigin } from '../support/dom';
import { isDocument, isHtml, parse } from '../support/html';
import { takeEmbeddedToken } from './tokens/embedded';
import { noteNewPage } from './tokens/records';

export function followNewPages() {
  hooks.receive.add(exchange => {
    const { url, text, header } = exchange;
    if (isDocument(text) && isHtml(header('Content-Type'), text) && isSameOrigin(url)) follow(parse(text), exchange);
  });
}

function follow(newPage: Document, exchange: Exchange) {
  const script = newPage.querySelector<HTMLElement>('script[src*=htmx-tag-helpers][data-settings]');
  if (!script) return;

  const told = readSettings(script);
  const { headers, status } = exchange;
  takeEmbeddedToken(told, exchange);

  // An error page may be shown beside the old page, or not at all.
  if (status < 400 && (headers['HX-Boosted'] || headers['HX-History-Restore-Request'])) noteNewPage(told);
  if (!headers['HX-Boosted']) return;

  settings.text = told.text;
  for (const name of ['lang', 'dir'] as const) {
    const value = newPage.documentElement[name];
    if (document.documentElement[name] !== value) document.documentElement[name] = value;
  }
}
