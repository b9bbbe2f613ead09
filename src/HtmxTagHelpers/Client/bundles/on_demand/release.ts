// Ends the indicators and disabled elements that htmx keeps for good once it has begun a redirect.
import { endIndicators as endOnHtmx2 } from '../../adapters/htmx2/internals';
import { endIndicators as endOnHtmx4 } from '../../adapters/htmx4/internals';

export function release() {
  endOnHtmx2();
  endOnHtmx4();
}
