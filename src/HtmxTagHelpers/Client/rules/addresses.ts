/**
 * Whether a redirect or a link leads to a page that is open. It may leave out that page's query, such as its search or
 * its page number. With another value, as in ?id=8 from ?id=7, it leads to another page.
 */
export function leadsTo(url: string, open: string): boolean {
  const [wanted, shown] = [new URL(url, open), new URL(open)];
  const pathOf = ({ origin, pathname }: URL) => origin + pathname.replace(/\/$/, '').toLowerCase();
  const isShown = ([name, value]: [string, string]) => shown.searchParams.getAll(name).includes(value);
  return pathOf(wanted) === pathOf(shown) && [...wanted.searchParams].every(isShown);
}

/** HX-Location holds a path, or JSON with a path and the options of htmx.ajax. */
export const readLocation = (text: string) =>
  (text.startsWith('{') ? JSON.parse(text) : { path: text }) as { path: string };
