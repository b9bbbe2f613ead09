import { page } from '../page';

/** A digest of the sources, which the build fills in. */
declare const BUILD: string;

/** Loads another of our files. A module that a script imports shares that script's nonce. */
export function load<Module>(name: string): Promise<Module> {
  const file = `htmx-tag-helpers${name === 'index' ? '' : `-${name}`}.js?v=${BUILD}`;
  return import(new URL(file, page.scriptUrl).href) as Promise<Module>;
}
