import { htmx2 } from '../../adapters/htmx2/htmx';
import { morphOnHtmx4 } from '../../adapters/htmx4/morph';
import { watchForms } from '../../features/refresh/in_use';
import { catchUpInTime, refreshWith, type Morph } from '../../features/refresh/refreshing';
import { followEntries } from '../../features/safeguards/entries';
import { load } from '../../support/loading';

followEntries();
watchForms();
catchUpInTime();

const hasOwnMorph = htmx2().version.startsWith('4');
const morph: Promise<{ morph: Morph }> = hasOwnMorph ? Promise.resolve({ morph: morphOnHtmx4 }) : load('idiomorph');

export const refresh = async (elements: Element[]) => refreshWith((await morph).morph, elements);
