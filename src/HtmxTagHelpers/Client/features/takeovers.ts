// Keeps responses that are no markup out of the page.
import type { Exchange } from '../exchange';
import { hooks } from '../page';
import { load } from '../support/loading';

/** A body that has only begun to arrive. */
export type Incoming = XMLHttpRequest | Response;

/** What a bundle exports that reads a body in place of htmx. */
interface Reader {
  read(exchange: Exchange, body: Incoming): Promise<void>;
}

export function takeOverResponses() {
  hooks.answer.add((exchange, takeOver) => {
    if (exchange.body.isAttachment && exchange.status < 300) takeOver(readerIn('download', exchange), 'blob');
    else if (exchange.header('HX-Stream')) takeOver(readerIn('stream', exchange), 'text');
  });
}

function readerIn(bundle: string, exchange: Exchange) {
  return async (body: Incoming) => (await load<Reader>(bundle)).read(exchange, body);
}
