// Shows the server's 413 at the file field where the app has given it no place, and keeps it out of the form.
import type { Departure, Exchange, FailurePlan } from '../../exchange';
import { hooks, settings } from '../../page';
import { isSameOrigin } from '../../support/dom';
import { isDocument, messageIn } from '../../support/html';
import { bodyAsHtml } from '../failures';
import { fieldsSending, filesIn } from './files';
import { clearAtField, showAtField } from './messages';
import { progressOwner } from './progress';

const TOO_LARGE = 413;

const uploads = new WeakMap<Exchange, { field: Element; words: string }>();

export function showServersRefusals() {
  hooks.depart.add(noteUpload);
  hooks.fail.add(showRefusal);
}

function noteUpload(exchange: Exchange, departure: Departure) {
  const { element, values } = exchange;
  if (exchange.usesQuery) return;

  const fields = fieldsSending(values).sort((one, other) => sizeIn(other) - sizeIn(one));
  const candidates = [progressOwner(element, filesIn(values)), ...fields];
  const words = candidates.map(candidate => candidate?.dataset.htmxUploadRefusal).find(Boolean);
  if (!words) return;

  const field = fields[0] ?? element;
  clearAtField(field);
  uploads.set(exchange, { field, words });
  exchange.shownStatus = TOO_LARGE;
  if (isSameOrigin(exchange.url)) departure.setHeader('HX-Upload', 'true');
}

function sizeIn(field: HTMLInputElement): number {
  return [...field.files!].reduce((sum, file) => sum + file.size, 0);
}

function showRefusal(exchange: Exchange, plan: FailurePlan) {
  const upload = uploads.get(exchange);
  const hasPlace = !!settings.errorTarget || plan.ownTarget !== undefined || exchange.header('HX-Reswap') === 'none';
  if (!upload || exchange.status !== TOO_LARGE || hasPlace) return;

  showAtField(upload.field, handlersWords(exchange) || upload.words);
  plan.divert();
}

/** A whole document is a proxy's error page. */
function handlersWords(exchange: Exchange): string {
  const isText = exchange.header('Content-Type')?.startsWith('text/');
  return isText && !isDocument(exchange.text) ? messageIn(bodyAsHtml(exchange)) : '';
}
