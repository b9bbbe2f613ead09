// Acts on each event of HtmxResults.Stream, in order.
import { Body, escapeText } from '../../body';
import type { Exchange, Incoming } from '../../exchange';
import { adapter, hooks, settings } from '../../page';
import { readLocation } from '../../rules/addresses';
import { find } from '../../support/dom';
import { loadIfOnlyScrolled } from '../anchors';
import { asMessageOf } from '../commands';
import { decode, keepForNextPage } from '../waiting_toasts';
import { Owner } from './owner';
import { eventsIn, Stopped, type ServerEvent } from './server_events';

const SERVER_ERROR = 500;

export async function readStream(exchange: Exchange, body: Incoming) {
  const owner = new Owner(exchange.element);
  const ending = new AbortController();
  let isComplete = false;
  let isLeaving = false;

  // Firefox and WebKit cut all requests as soon as the user follows an ordinary link.
  addEventListener('beforeunload', () => (isLeaving = true), ending);

  // The notice of a lost connection would go with the next answer, and the job is lost for good.
  exchange.toasts = 'quiet';
  try {
    for await (const event of eventsIn(body, owner.gone)) {
      isComplete ||= ['end', 'redirect', 'refresh'].includes(event.type);
      // One faulty update must not pass for a broken connection.
      await act(exchange, owner, event).catch(reportError);
    }

    // A proxy or a time limit can end the body as if nothing were wrong.
    if (!isComplete && !owner.gone.aborted) showFailure(exchange, lostConnection());
  } catch (error) {
    const isStopped = error instanceof Stopped || (error as Error).name === 'AbortError';
    if (!isComplete && !isStopped && !isLeaving) showFailure(exchange, lostConnection());
  } finally {
    ending.abort();
    owner.release();
  }
}

async function act(exchange: Exchange, owner: Owner, { type, data }: ServerEvent) {
  if (type === 'message') await owner.outlast(() => adapter().swapUpdates(owner.element, data));
  else if (type === 'trigger') asMessageOf(exchange, () => fireEvents(owner.element, data));
  else if (type === 'failure') showFailure(exchange, data);
  else if (type === 'toasts') keepForNextPage(decode(data));
  else if (type === 'redirect') leave(exchange, () => go(data));
  else if (type === 'refresh') leave(exchange, () => location.reload());
  else if (type === 'location') visit(data);
}

/** The text is that of an HX-Trigger header. */
function fireEvents(element: Element, text: string) {
  const source = element.isConnected ? element : document.body;
  const events: [string, unknown][] = text.startsWith('{')
    ? Object.entries(JSON.parse(text) as object)
    : text.split(',').map(name => [name.trim(), {}]);

  for (const [name, payload] of events) {
    const isObject = typeof payload === 'object' && payload !== null && !Array.isArray(payload);
    const detail = (isObject ? payload : { value: payload }) as { target?: string };
    adapter().fire(find(detail.target) ?? source, name, detail);
  }
}

function leave(exchange: Exchange, navigate: () => void) {
  // As after any redirect, the end of the request must leave the waiting toasts to the next page.
  const { header } = exchange;
  exchange.header = name => (name === 'HX-Redirect' ? 'true' : header(name));
  navigate();
}

function go(url: string) {
  location.assign(url);
  if (url.indexOf('#') > 0) loadIfOnlyScrolled(url);
}

function visit(text: string) {
  const { path, ...options } = readLocation(text);
  adapter().visit(path, 'replace' in options ? options : { push: 'true', ...options });
}

function lostConnection(): string {
  return `<div class="htmx-error" role="alert">${escapeText(settings.text.networkError)}</div>`;
}

/** As a failed request with no place of its own, it goes to the error target, or else into a toast. */
function showFailure(exchange: Exchange, text: string) {
  // Not the element's own failure, which the stream's status of 200 would clear at once.
  const failure = {
    ...exchange,
    element: document.documentElement,
    status: SERVER_ERROR,
    body: Body.ofHtml(text),
    header: () => null,
    toasts: undefined,
  };
  hooks.onError.run(failure, {
    ownTarget: null,
    isSwapForbidden: true,
    swapsUnasked: false,
    swap: 'none',
    proceed() {},
    divert: target => target && adapter().fill(target, text),
  });
}
