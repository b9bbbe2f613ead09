// Tells whether the server has rendered a field's row as it was sent, so that text typed meanwhile still belongs there.
export type Pair = [name: string, value: string];

/** Lines[1].Note is in the row Lines[1]. Any other field is a row by itself. */
export const rowOf = (name: string) => /^.*\]/.exec(name)?.[0] ?? name;

/**
 * @param mayHaveMoved whether the request may have moved or removed rows, as a button's can. Two rows with equal values
 *   then cannot be told apart.
 */
export function echoesOf(sent: Pair[], shown: Pair[], mayHaveMoved: boolean): (name: string) => boolean {
  const [before, after] = [rowsIn(sent), rowsIn(shown)];
  const counts = new Map<string, number>();
  for (const values of before.values()) counts.set(values, (counts.get(values) ?? 0) + 1);

  return name => {
    const values = before.get(rowOf(name));
    if (values !== after.get(rowOf(name))) return false;
    const isIndexed = name.includes(']');
    return !isIndexed || (mayHaveMoved ? counts.get(values!) === 1 : before.size === after.size);
  };
}

/** Each row's values, in a form that is equal for equal rows of one list. */
function rowsIn(pairs: Pair[]): Map<string, string> {
  const rows = new Map<string, string[]>();
  for (const [name, value] of pairs) {
    const row = rows.get(rowOf(name)) ?? [];
    row.push(`${name.replace(/\[[^\]]*\](?!.*\])/, '[]')}=${value.replaceAll('\r\n', '\n')}`);
    rows.set(rowOf(name), row);
  }

  return new Map([...rows].map(([row, values]) => [row, JSON.stringify(values.sort())]));
}
