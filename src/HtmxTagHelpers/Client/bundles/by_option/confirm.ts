import { connectHtmx2Confirm } from '../../adapters/htmx2/confirm';
import { connectHtmx4Confirm } from '../../adapters/htmx4/confirm';
import { ask } from '../../features/confirmation';
import { page } from '../../page';

if (page.start('confirm')) {
  connectHtmx2Confirm(ask);
  connectHtmx4Confirm(ask);
}
