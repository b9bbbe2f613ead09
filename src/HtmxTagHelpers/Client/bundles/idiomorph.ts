// htmx 2 has no morph of its own. A page imports this for its first refresh in place.
export { Idiomorph } from 'idiomorph';
