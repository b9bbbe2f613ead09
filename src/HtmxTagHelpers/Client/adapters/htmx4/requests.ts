import { Body } from '../../body';
import type { Departure, Exchange } from '../../exchange';
import { boostDefaults } from '../../features/boost';
import { hooks } from '../../page';
import { ownAttribute } from '../../support/attributes';
import { cancel } from '../../support/listeners';
import { onFirst, onLast } from './events';
import type { Context } from './htmx';
import { inheritedAttribute, matchHtmx2 } from './parity';
import { hasStoppedPolling, watchEnd } from './responses';

const exchanges = new WeakMap<Context, Exchange>();

export function watchRequests() {
  onFirst('config:request', ({ ctx }, event) => {
    if (hasStoppedPolling(ctx) || hooks.trigger.run(ctx.sourceElement, ctx.sourceEvent)) return cancel(event);

    const exchange = exchangeOf(ctx);
    matchHtmx2(exchange, ctx);
    if (ctx.target === document.body) applyBoostDefaults(exchange, ctx);
    hooks.prepare.run(exchange);
  });

  onLast('config:request', ({ ctx }) => hooks.review.run(exchangeOf(ctx)));

  onLast('before:request', ({ ctx }) => {
    const exchange = exchangeOf(ctx);
    hooks.depart.run(exchange, departureOf(ctx));
    watchEnd(exchange, ctx);
  });
}

/** Listeners may have replaced any part of the request. */
function exchangeOf(ctx: Context): Exchange {
  const { sourceElement: element, request } = ctx;
  const exchange = Object.assign(exchanges.get(ctx) ?? { status: 0, body: Body.ofText(''), header: () => null }, {
    element,
    event: ctx.sourceEvent,
    method: request.method.toUpperCase(),
    url: request.action,
    setUrl: (url: string) => (request.action = url.split('#')[0]),
    usesQuery: /GET|DELETE/.test(request.method),
    headers: request.headers,
    values: formIn(ctx) ?? new FormData(),
    attribute: (name: string) => ownAttribute(element, name) ?? inheritedAttribute(element, name),
  });
  exchanges.set(ctx, exchange);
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
