import { htmx2 } from '../../adapters/htmx2/htmx';
import { htmx2Streams } from '../../adapters/htmx2/streams';
import { htmx4Streams } from '../../adapters/htmx4/streams';
import { readStream } from '../../features/streams/reading';

export const read = readStream.bind(null, htmx2().version.startsWith('4') ? htmx4Streams() : htmx2Streams);
