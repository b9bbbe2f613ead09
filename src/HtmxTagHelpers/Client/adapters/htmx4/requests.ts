import type { Departure, Exchange } from '../../exchange';
import { hooks } from '../../page';
import { causeOf } from '../../rules/causes';
import { ownAttribute, setForNow } from '../../support/attributes';
import { cancel } from '../../support/listeners';
import { boostDefaults } from '../shared/boost';
import { unanswered } from '../shared/exchanges';
import { onFirst, onLast } from './events';
import { exchanges as byRequest } from './handling';
import { htmx4, type Context } from './htmx';
import { restartTimeout } from './internals';
import { inheritedAttribute, matchHtmx2 } from './parity';
import { hasStoppedPolling, watchEnd } from './responses';
import { fetchByXhr } from './xhr_fetch';

const exchanges = new WeakMap<Context, Exchange>();

export function watchRequests() {
  onFirst('config:request', ({ ctx }, event) => {
    if (hasStoppedPolling(ctx) || hooks.onTrigger.run(ctx.sourceElement, ctx.sourceEvent)) return cancel(event);

    const exchange = exchangeOf(ctx);
    matchHtmx2(exchange, ctx);
    if (ctx.target === document.body) applyBoostDefaults(exchange, ctx);
    hooks.onRequest.run(exchange);
  });

  onLast('config:request', ({ ctx }, event) => {
    const exchange = exchangeOf(ctx);
    hooks.onConfigured.run(exchange);
    if (exchange.isCancelled) return event.preventDefault();
    if (exchange.queuesLast && !exchange.attribute('sync')) setForNow(exchange.element, 'hx-sync', 'queue last');
    if (exchange.watchUpload) sendByXhr(ctx, exchange.watchUpload);
  });

  onLast('before:request', ({ ctx }) => {
    const exchange = exchangeOf(ctx);
    hooks.beforeSend.run(exchange, departureOf(ctx));
    watchEnd(exchange, ctx);
  });
}

/** Listeners may have replaced any part of the request. */
function exchangeOf(ctx: Context): Exchange {
  const { sourceElement: element, request } = ctx;
  const method = request.method.toUpperCase();
  const exchange = Object.assign(exchanges.get(ctx) ?? unanswered(causeOf(ctx.sourceEvent.type, method)), {
    element,
    target: ctx.target instanceof Element ? ctx.target : undefined,
    event: ctx.sourceEvent,
    method,
    url: request.action,
    setUrl: (url: string) => (request.action = url.split('#')[0]),
    usesQuery: /GET|DELETE/.test(request.method),
    headers: request.headers,
    values: formIn(ctx) ?? new FormData(),
    attribute: (name: string) => ownAttribute(element, name) ?? inheritedAttribute(element, name),
  });
  exchanges.set(ctx, exchange);
  byRequest.set(request, exchange);
  return exchange;
}

function formIn({ request: { body } }: Context) {
  return body instanceof FormData || body instanceof URLSearchParams ? (body as FormData) : undefined;
}

function applyBoostDefaults(exchange: Exchange, ctx: Context) {
  const { target, select, swap } = boostDefaults(exchange);
  ctx.target = target ?? ctx.target;
  ctx.select ??= select;
  ctx.swap = swap ?? ctx.swap;
}

/** An XHR cannot leave the cookies out. A fetch that the app has put there stays. */
function sendByXhr(ctx: Context, watch: (xhr: XMLHttpRequest) => void) {
  if (ctx.request.credentials === 'omit') return;
  const prolong = () => ctx.request.timeout === undefined && restartTimeout(ctx, htmx4().config.defaultTimeout);
  ctx.fetch ??= (url, request) =>
    fetchByXhr(url, request, xhr => {
      watch(xhr);
      xhr.upload.addEventListener('progress', prolong);
    });
}

function departureOf(ctx: Context): Departure {
  return {
    setHeader: (name, value) => (ctx.request.headers[name] = value),
    setField: (name, value) => formIn(ctx)?.set(name, value),
    isUrgent: ctx.request.keepalive,
    waitFor(ready) {
      const send = ctx.fetch.bind(window);
      ctx.fetch = async (url, request) => {
        // Once aborted, fetch fails by itself and sends nothing.
        await Promise.race([ready, new Promise(resolve => request.signal.addEventListener('abort', resolve))]);
        return send(url, request);
      };
    },
  };
}
