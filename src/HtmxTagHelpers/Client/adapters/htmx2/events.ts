import { listenFirst, listenLast, type Listener } from '../../support/listeners';

export const kebabCase = (name: string) => name.replace(/([a-z0-9])([A-Z])/g, '$1-$2').toLowerCase();

/** htmx 4's compatibility extension fires htmx 2's names too, with details of its own. */
function ofHtmx2<Detail>(listener: Listener<Detail>): Listener<Detail> {
  return (detail, event) => (detail as { elt?: Element } | null)?.elt && listener(detail, event);
}

export function onFirst<Detail>(name: string, listener: Listener<Detail>) {
  listenFirst(`htmx:${name}`, ofHtmx2(listener));
}

/** htmx 2 fires each event again in kebab-case, which is the one that hx-on attributes hear. */
export function onLast<Detail>(name: string, listener: Listener<Detail>) {
  listenLast(`htmx:${name}`, ofHtmx2(listener), `htmx:${kebabCase(name)}`);
}
