// Ends the indicators and disabled elements that htmx keeps for good once it has begun a redirect.
import { releaseHtmx2 } from '../../adapters/htmx2/release';
import { releaseHtmx4 } from '../../adapters/htmx4/release';

export function release() {
  releaseHtmx2();
  releaseHtmx4();
}
