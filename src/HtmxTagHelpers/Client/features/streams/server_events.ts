// Reads server-sent events from a body that is still arriving.
import type { Incoming } from '../../exchange';

export interface ServerEvent {
  type: string;
  data: string;
}

/** Thrown for an XHR that has been aborted. */
export class Stopped extends Error {}

export async function* eventsIn(body: Incoming, stop: AbortSignal): AsyncGenerator<ServerEvent> {
  let unfinished = '';
  for await (const text of body instanceof Response ? textOfFetch(body, stop) : textOfXhr(body, stop)) {
    const blocks = (unfinished + text).split('\n\n');
    unfinished = blocks.pop()!;
    yield* blocks.flatMap(parse);
  }
}

/** The server's formatter ends each line with a line feed, and puts a space after each field's name. */
function parse(block: string): ServerEvent[] {
  const lines = block.split('\n');
  const valuesOf = (field: string) =>
    lines.filter(line => line.startsWith(field)).map(line => line.slice(field.length));
  const data = valuesOf('data: ');
  return data.length ? [{ type: valuesOf('event: ')[0] ?? 'message', data: data.join('\n') }] : [];
}

async function* textOfFetch(response: Response, stop: AbortSignal) {
  const reader = response.body!.getReader();
  const decoder = new TextDecoder();
  whenStopped(stop, () => void reader.cancel());
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    yield decoder.decode(chunk.value, { stream: true });
  }
}

async function* textOfXhr(xhr: XMLHttpRequest, stop: AbortSignal) {
  let wake = () => {};
  for (const name of ['progress', 'loadend']) xhr.addEventListener(name, () => wake());
  whenStopped(stop, () => xhr.abort());

  let hasFailed = xhr.readyState === xhr.DONE;
  xhr.addEventListener('error', () => (hasFailed = true));

  let position = 0;
  while (xhr.status !== 0) {
    const text = xhr.responseText.slice(position);
    position += text.length;
    if (text) yield text;
    else if (xhr.readyState === xhr.DONE) return;
    else await new Promise<void>(resolve => (wake = resolve));
  }

  // The error event follows the change of the status.
  await new Promise(resolve => setTimeout(resolve));
  throw hasFailed ? new Error('The connection has failed.') : new Stopped();
}

function whenStopped(stop: AbortSignal, action: () => void) {
  if (stop.aborted) action();
  else stop.addEventListener('abort', action);
}
