import type { Departure, Exchange, Values } from '../../exchange';
import { hooks } from '../../page';
import { causeOf } from '../../rules/causes';
import { unanswered } from '../shared/exchanges';
import { onFirst, onLast } from './events';
import { api, type RequestConfig, type ResponseInfo } from './htmx';
import { holdSend } from './internals';
import { watchEnd } from './responses';
import { eventlessTriggerOf } from './triggers';

export const exchanges = new WeakMap<RequestConfig, Exchange>();

export function watchRequests() {
  onFirst<RequestConfig>('configRequest', config => hooks.onRequest.run(exchangeOf(config)));
  onLast<RequestConfig>('configRequest', (config, event) => {
    const exchange = exchangeOf(config);
    hooks.onConfigured.run(exchange);
    if (exchange.isCancelled) event.preventDefault();
  });

  // Later events do not reach us when a listener removes the element, so the rest is heard from the XHR.
  onFirst<ResponseInfo>('beforeRequest', info => {
    const exchange = exchangeOf(info.requestConfig);
    let hasBegun = false;
    const begin = () => {
      // The preload extension sends the XHR by itself, and throws the response away.
      if (!hasBegun && !exchange.headers['HX-Preloaded']) watchEnd(exchange, info);
      hasBegun = true;
    };
    hooks.beforeSend.run(exchange, departureOf(exchange, info.xhr, begin));
    info.xhr.addEventListener('loadstart', begin);
  });
}

/** Listeners may have replaced any part of the configuration. */
function exchangeOf(config: RequestConfig): Exchange {
  const { elt: element, parameters } = config;
  const method = config.verb.toUpperCase();
  const trigger = config.triggeringEvent ? config.triggeringEvent.type : eventlessTriggerOf(element);
  const exchange = Object.assign(exchanges.get(config) ?? unanswered(causeOf(trigger, method)), {
    element,
    target: config.target,
    event: config.triggeringEvent,
    method,
    url: config.path,
    setUrl: (url: string) => (config.path = url),
    usesQuery: config.useUrlParams,
    headers: config.headers,
    values: parameters instanceof FormData ? parameters : valuesIn(parameters),
    attribute: (name: string) => api().getClosestAttributeValue(element, `hx-${name}`) || null,
  });
  exchanges.set(config, exchange);
  return exchange;
}

function valuesIn(object: Record<string, unknown>): Values {
  const set = (name: string, value: unknown) => (object[name] = value);
  return { get: name => object[name] as string, set, append: set, delete: name => delete object[name] };
}

/** @param onHold runs when htmx sends a request that has to wait */
function departureOf({ headers, values, usesQuery }: Exchange, xhr: XMLHttpRequest, onHold: () => void): Departure {
  const isForm = !usesQuery && /^$|urlencoded/.test(headers['Content-Type'] ?? '');
  const fields = new Map<string, string>();

  /** htmx has encoded the body by the time that a request waits. */
  function withFields<Sent>(body: Sent) {
    if (!fields.size) return body;
    const form = body instanceof FormData ? body : new URLSearchParams(body as string);
    for (const [name, value] of fields) form.set(name, value);
    return form;
  }

  return {
    setHeader: (name, value) => xhr.setRequestHeader(name, (headers[name] = value)),
    setField: (name, value) => isForm && fields.set(name, value) && values.set(name, value),
    waitFor: ready =>
      holdSend(xhr, ready, { header: (name, value) => (headers[name] = value), hold: onHold, send: withFields }),
  };
}
