import { connectHtmx2XPath } from '../../adapters/htmx2/xpath';
import { connectHtmx4XPath } from '../../adapters/htmx4/xpath';
import { removeMarksFromCopy } from '../../features/xpath/marks';
import { watchTargets } from '../../features/xpath/targets';
import { hooks, page } from '../../page';

if (page.start('xpath')) {
  watchTargets();
  connectHtmx2XPath();
  connectHtmx4XPath();
  hooks.snapshot.add(removeMarksFromCopy);
}
