import { followHtmx2Submitters } from '../../adapters/htmx2/submitters';
import { followHtmx4Submitters } from '../../adapters/htmx4/submitters';
import { keepQueriesClean } from '../../features/kept_queries';
import { olderPage } from '../../older_page';

if (olderPage) {
  followHtmx2Submitters();
  followHtmx4Submitters();
  keepQueriesClean();
}
