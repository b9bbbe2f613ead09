// Hooks between the bundles that only some pages load. The script of every page has no need of them.
import { hook } from './hook';
import { page } from './page';

function createHooks() {
  return {
    /** A command has found no element. */
    miss: hook<[command: string, selector: string]>(),
    /** The user has answered an hx-confirm with Cancel. */
    decline: hook<[element: Element]>(),
    /** A stream is about to swap these updates in. */
    message: hook<[html: string]>(),
    /** A subscriber is about to be morphed in place. */
    refresh: hook<[]>(),
    /** An answer to this element was kept from the page, which can take a newer one now. */
    catchUp: hook<[element: Element]>(),
  };
}

export const sideHooks = ((page as { sideHooks?: ReturnType<typeof createHooks> }).sideHooks ??= createHooks());
