// Loaded with the extensions that the package ships, whose faults it mends from outside.
import { keepOneSocket, watchHtmx2HeadMerges } from '../../adapters/htmx2/extensions';
import { keepFormsOutOfPreloads, watchHtmx4HeadMerges } from '../../adapters/htmx4/extensions';
import { keepStreamsFromSseExtension } from '../../adapters/htmx4/streams';
import { guardHead } from '../../features/head';
import { page } from '../../page';

if (page.start('extensions')) {
  const guard = guardHead();
  watchHtmx2HeadMerges(guard);
  watchHtmx4HeadMerges(guard);
  keepOneSocket();
  keepFormsOutOfPreloads();
  keepStreamsFromSseExtension();
}
