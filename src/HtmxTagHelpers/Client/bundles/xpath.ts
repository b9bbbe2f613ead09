import { hooks, page } from '../page';
import { connectHtmx2XPath } from '../xpath/htmx2';
import { connectHtmx4XPath } from '../xpath/htmx4';
import { removeMarksFromCopy } from '../xpath/marks';
import { watchTargets } from '../xpath/targets';

if (page.start('xpath')) {
  watchTargets();
  connectHtmx2XPath();
  connectHtmx4XPath();
  hooks.onSnapshot.add(removeMarksFromCopy);
}
