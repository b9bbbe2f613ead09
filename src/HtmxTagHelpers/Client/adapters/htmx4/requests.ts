import type { Departure, Exchange } from '../../exchange';
import { boostDefaults } from '../../features/boost';
import { hooks } from '../../page';
import { ownAttribute } from '../../support/attributes';
import { cancel } from '../../support/listeners';
import { onFirst, onLast } from './events';
import { htmx4, type Context } from './htmx';
import { inheritedAttribute, matchHtmx2 } from './parity';
import { hasStoppedPolling, watchEnd } from './responses';

const exchanges = new WeakMap<Context, Exchange>();

export function watchRequests() {
  onFirst('config:request', ({ ctx }, event) => {
    const { sourceElement: source, sourceEvent, request } = ctx;
    const postpone = (until: Promise<unknown>) => {
      cancel(event);
      void until.then(() => htmx4().ajax(request.method, request.action, { source, event: sourceEvent }));
    };
    if (hasStoppedPolling(ctx) || hooks.trigger.run(source, sourceEvent, postpone)) cancel(event);
    if (event.defaultPrevented) return;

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
  const exchange = Object.assign(exchanges.get(ctx) ?? { status: 0, text: '', header: () => null }, {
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
  const form = formIn(ctx);
  return {
    setHeader: (name, value) => (ctx.request.headers[name] = value),
    form,
    repeatWhile(prepare) {
      const send = ctx.fetch.bind(window);
      ctx.fetch = async (url, init) => {
        let response = await send(url, init);
        while (prepare(name => response.headers.get(name), form)) response = await send(response.url, init);
        return response;
      };
    },
  };
}
