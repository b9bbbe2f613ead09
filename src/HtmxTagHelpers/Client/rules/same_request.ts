// Compares what two submits send.
export interface Sent {
  method: string;
  url: string;
  values: [name: string, value: FormDataEntryValue][];
}

/** @param ignored the token, which may have been renewed, and fields that are disabled while the first request runs */
export function isSameRequest(one: Sent, other: Sent, ignored: Set<string>): boolean {
  const [ours, theirs] = [one, other].map(({ values }) => values.filter(([name]) => !ignored.has(name)));
  return (
    one.method === other.method &&
    one.url === other.url &&
    ours.length === theirs.length &&
    ours.every(([name, value], i) => name === theirs[i][0] && isSameValue(value, theirs[i][1]))
  );
}

/** A field with no file chosen gives a new, nameless one each time. */
function isSameValue(one: FormDataEntryValue, other: FormDataEntryValue): boolean {
  if (typeof one === 'string' || typeof other === 'string') return one === other;
  return one.name === other.name && one.size === other.size && (!one.name || one.lastModified === other.lastModified);
}
