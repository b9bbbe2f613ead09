// Shows the server's 413 at the file field where the app has given it no place, and keeps it out of the form.
import type { Exchange, FailurePlan } from '../../exchange';
import { hooks, settings } from '../../page';
import { showAtField } from './messages';

const TOO_LARGE = 413;

export function showServersRefusals() {
  hooks.onHeaders.add(exchange => exchange.upload && (exchange.shownStatus = TOO_LARGE));
  hooks.onError.add(showRefusal);
}

function showRefusal(exchange: Exchange, plan: FailurePlan) {
  const { upload, element, status } = exchange;
  const hasPlace = !!settings.errorTarget || plan.ownTarget !== undefined || exchange.header('HX-Reswap') === 'none';
  if (!upload || status !== TOO_LARGE || hasPlace) return;

  const [largest = element] = [...upload.fields].sort((one, other) => sizeIn(other) - sizeIn(one));
  showAtField(largest, handlersWords(exchange) || upload.refusal);
  plan.divert();
}

function sizeIn(field: HTMLInputElement): number {
  return [...field.files!].reduce((sum, file) => sum + file.size, 0);
}

/** A whole document is a proxy's error page. */
function handlersWords({ body }: Exchange): string {
  return body.hasTextType && !body.isDocument ? body.message : '';
}
