import type { Departure, Exchange } from '../../exchange';

type Preparation = Parameters<Departure['repeatWhile']>[0];

/** An XHR can be opened anew, and keeps htmx's handlers. */
export function repeatWhile(exchange: Exchange, xhr: XMLHttpRequest, isForm: boolean, prepare: Preparation) {
  const { method, headers } = exchange;
  const { send, setRequestHeader, onload } = xhr;

  // It does not give its headers and body back, so they are noted on their way in.
  let sent: Parameters<typeof send>[0];
  xhr.send = body => send.call(xhr, (sent = body));
  xhr.setRequestHeader = (name, value) => setRequestHeader.call(xhr, name, (headers[name] = value));

  xhr.onload = event => {
    const body = isForm && typeof sent === 'string' ? new URLSearchParams(sent) : sent;
    if (!prepare(exchange.header, isForm ? (body as FormData) : undefined)) return onload!.call(xhr, event);

    event.stopImmediatePropagation();
    xhr.open(method, xhr.responseURL);
    for (const [name, value] of Object.entries(headers)) setAsHtmxDoes(xhr, name, value);
    xhr.send(body);
  };
}

function setAsHtmxDoes(xhr: XMLHttpRequest, name: string, value: string | null) {
  if (value === null) return;

  const isBeyondLatin1 = /[^ -\xff]/.test(value);
  const set = XMLHttpRequest.prototype.setRequestHeader.bind(xhr);
  set(name, isBeyondLatin1 ? encodeURIComponent(value) : value);
  if (isBeyondLatin1) set(`${name}-URI-AutoEncoded`, 'true');
}
