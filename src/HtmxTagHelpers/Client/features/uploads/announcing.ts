// Tells the server of an upload with one of our attributes, so that it answers 413 where MVC would bind nothing.
import type { Departure, Exchange } from '../../exchange';
import { hooks } from '../../page';
import { isSameOrigin } from '../../support/dom';
import { fieldsSending, filesIn } from './files';
import { clearAtField } from './messages';
import { progressOwner } from './progress';

export function announceUploads() {
  hooks.beforeSend.add(announce);
}

function announce(exchange: Exchange, departure: Departure) {
  const { element, values } = exchange;
  if (exchange.usesQuery) return;

  const fields = fieldsSending(values);
  const candidates = [progressOwner(element, filesIn(values)), ...fields];
  const refusal = candidates.map(candidate => candidate?.dataset.htmxUploadRefusal).find(Boolean);
  if (!refusal) return;

  [element, ...fields].forEach(clearAtField);
  exchange.upload = { fields, refusal };
  if (isSameOrigin(exchange.url)) departure.setHeader('HX-Upload', 'true');
}
