// asp-for follows a number or date field with a hidden field, __Invariant, which tells MVC to read it in the
// invariant culture. Without it, a German app binds 1.5 as 15. With it but for another value, it binds 1,5 as 15.
import type { Exchange } from '../exchange';
import { hooks } from '../page';

export const MARKER = '__Invariant';

export function sendInvariantMarkers() {
  hooks.onRequest.add(exchange => exchange.usesQuery || matchMarkers(exchange));
}

function matchMarkers({ values }: Exchange) {
  if (!(values instanceof FormData)) return;

  const marked = [...document.getElementsByName(MARKER)].flatMap(marker => {
    const field = marker.previousElementSibling as HTMLInputElement | null;
    return field?.name === (marker as HTMLInputElement).value ? [field] : [];
  });
  const sent = values.getAll(MARKER) as string[];
  const isReplaced = (name: string) => values.has(name) && marked.some(field => field.name === name);
  const ofFields = marked.filter(({ name, value }) => values.getAll(name).includes(value)).map(({ name }) => name);
  const wanted = new Set([...sent.filter(name => ofFields.includes(name) || !isReplaced(name)), ...ofFields]);
  if (wanted.size === new Set(sent).size && sent.every(name => wanted.has(name))) return;

  values.delete(MARKER);
  for (const name of wanted) values.append(MARKER, name);
}
