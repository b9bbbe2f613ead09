// Keeps responses that are no markup out of the page.
import { hooks } from '../page';
import { save } from './downloads';
import { notePublishes } from './streams/owner';
import { readStream } from './streams/reading';

export function takeOverResponses() {
  notePublishes();
  hooks.onHeaders.add((exchange, takeOver) => {
    if (exchange.body.isAttachment && exchange.status < 300) takeOver(body => save(exchange, body), 'blob');
    else if (exchange.header('HX-Stream')) takeOver(body => readStream(exchange, body), 'text');
  });
}
