import { followHtmx2Uploads } from '../../adapters/htmx2/uploads';
import { followHtmx4Uploads } from '../../adapters/htmx4/uploads';
import { announceUploads } from '../../features/uploads/announcing';
import { watchFileFields } from '../../features/uploads/limits';
import { showServersRefusals } from '../../features/uploads/server_refusals';
import { olderPage } from '../../older_page';

if (olderPage) {
  followHtmx2Uploads();
  followHtmx4Uploads();
  watchFileFields();
  announceUploads();
  showServersRefusals();
}
