// fetch tells nothing of an upload's progress, so this does its work with an XHR.
import { Body } from '../../body';
import { isSameOrigin } from '../../support/dom';
import type { Request } from './htmx';

const WITHOUT_BODY = [204, 205, 304];

/** @param watch gets the XHR before it is sent */
export function fetchByXhr(url: string, request: Request, watch: (xhr: XMLHttpRequest) => void): Promise<Response> {
  const { signal } = request;
  const isForbidden = (address: string) => request.mode === 'same-origin' && !isSameOrigin(address);

  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    if (isForbidden(url)) throw new TypeError(`${url} is at another origin`);

    const xhr = open(url, request);
    signal.addEventListener('abort', () => xhr.abort());
    onFailure(xhr, signal, reject);
    xhr.addEventListener('readystatechange', () => {
      if (xhr.readyState !== xhr.HEADERS_RECEIVED) return;
      if (isForbidden(xhr.responseURL)) xhr.abort();
      else resolve(responseOf(xhr, signal));
    });

    watch(xhr);
    xhr.send(request.body);
  });
}

function open(url: string, { method, headers, credentials }: Request): XMLHttpRequest {
  const xhr = new XMLHttpRequest();
  xhr.open(method, url);
  xhr.withCredentials = credentials === 'include';
  for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
  return xhr;
}

function onFailure(xhr: XMLHttpRequest, signal: AbortSignal, fail: (reason: unknown) => void) {
  const failAsFetchDoes = () => fail(signal.aborted ? signal.reason : new TypeError('Failed to fetch'));
  xhr.addEventListener('error', failAsFetchDoes);
  xhr.addEventListener('abort', failAsFetchDoes);
}

function responseOf(xhr: XMLHttpRequest, signal: AbortSignal): Response {
  const { status, statusText, responseURL } = xhr;
  const lines = [...xhr.getAllResponseHeaders().matchAll(/^(.+?): ?(.*)/gm)];
  const headers = new Headers(lines.map(([, name, value]) => [name, value] as [string, string]));
  const body = WITHOUT_BODY.includes(status) ? null : bodyOf(xhr, headers, signal);
  return Object.defineProperty(new Response(body, { status, statusText, headers }), 'url', { value: responseURL });
}

/** An XHR gives bytes only at the end, and text as it comes, which a stream of events needs. */
function bodyOf(xhr: XMLHttpRequest, headers: Headers, signal: AbortSignal): ReadableStream<Uint8Array> {
  const isStreamed = new Body(name => headers.get(name)).isEventStream;
  if (!isStreamed) xhr.responseType = 'arraybuffer';

  let position = 0;
  function newText(): Uint8Array {
    const text = xhr.responseText.slice(position);
    position += text.length;
    return new TextEncoder().encode(text);
  }

  return new ReadableStream({
    start(stream) {
      onFailure(xhr, signal, reason => stream.error(reason));
      if (isStreamed) xhr.addEventListener('progress', () => stream.enqueue(newText()));
      xhr.addEventListener('load', () => {
        stream.enqueue(isStreamed ? newText() : new Uint8Array(xhr.response as ArrayBuffer));
        stream.close();
      });
    },
    cancel: () => xhr.abort(),
  });
}
