// A page of 1.1.0 that is still open after a deploy imports the files of bundles/released when it first needs them.
import { page } from './page';
import type { Command } from './settings';

/** Only 1.1.0 has this queue. Later scripts hold those features themselves. */
export const olderPage = 'stateChanges' in page ? (page as { stateChanges: Command[] }) : undefined;
