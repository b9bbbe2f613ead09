import type { Departure, Exchange, Values } from '../../exchange';
import { hooks } from '../../page';
import { onFirst, onLast } from './events';
import { api, type RequestConfig, type ResponseInfo } from './htmx';
import { repeatWhile } from './repeating';
import { watchEnd } from './responses';

const exchanges = new WeakMap<RequestConfig, Exchange>();

export function watchRequests() {
  onFirst<RequestConfig>('configRequest', config => hooks.prepare.run(exchangeOf(config)));
  onLast<RequestConfig>('configRequest', config => hooks.review.run(exchangeOf(config)));

  // Later events do not reach us when a listener removes the element, so the rest is heard from the XHR.
  onFirst<ResponseInfo>('beforeRequest', info => {
    const exchange = exchangeOf(info.requestConfig);
    hooks.depart.run(exchange, departureOf(exchange, info.xhr));

    // The preload extension sends the XHR by itself, and throws the response away.
    if (exchange.headers['HX-Preloaded']) return;
    info.xhr.addEventListener('loadstart', () => watchEnd(exchange, info), { once: true });
  });
}

/** Listeners may have replaced any part of the configuration. */
function exchangeOf(config: RequestConfig): Exchange {
  const { elt: element, parameters } = config;
  const exchange = Object.assign(exchanges.get(config) ?? { status: 0, text: '', header: () => null }, {
    element,
    event: config.triggeringEvent,
    method: config.verb.toUpperCase(),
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

function departureOf(exchange: Exchange, xhr: XMLHttpRequest): Departure {
  const isForm = !exchange.usesQuery && /^$|urlencoded/.test(exchange.headers['Content-Type'] ?? '');
  return {
    setHeader: (name, value) => xhr.setRequestHeader(name, (exchange.headers[name] = value)),
    form: isForm ? exchange.values : undefined,
    repeatWhile: prepare => repeatWhile(exchange, xhr, isForm, prepare),
  };
}
