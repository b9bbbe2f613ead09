// Only Development loads this.
import { watchHtmx2Mistakes } from '../../adapters/htmx2/mistakes';
import { watchHtmx4Mistakes } from '../../adapters/htmx4/mistakes';
import { watchForMistakes } from '../../features/mistakes';
import { page } from '../../page';

if (page.start('development')) {
  const mistakes = watchForMistakes();
  watchHtmx2Mistakes(mistakes);
  watchHtmx4Mistakes(mistakes);
}
