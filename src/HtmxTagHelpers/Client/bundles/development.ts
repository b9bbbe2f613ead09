// Only Development loads this.
import { watchHtmx2Mistakes } from '../development/htmx2';
import { watchHtmx4Mistakes } from '../development/htmx4';
import { watchForMistakes } from '../development/mistakes';
import { showServerNotes } from '../development/server_notes';
import { page } from '../page';

if (page.start('development')) {
  const mistakes = watchForMistakes();
  watchHtmx2Mistakes(mistakes);
  watchHtmx4Mistakes(mistakes);
  showServerNotes();
}
