import { htmx2 } from '../../adapters/htmx2/htmx';
import { restoreFromServerOnHtmx2 } from '../../adapters/htmx2/history';
import { keepQueuedRequests } from '../../adapters/htmx2/queue';
import { guardHtmx2Swaps, isPagesOnHtmx2 } from '../../adapters/htmx2/swaps';
import { followHtmx4History } from '../../adapters/htmx4/history';
import { guardHtmx4Swaps, isPagesOnHtmx4 } from '../../adapters/htmx4/swaps';
import { followVisits } from '../../features/navigation/arrivals';
import { noteAssets } from '../../features/navigation/assets';
import { followHistory } from '../../features/navigation/history';
import { leaveClicksToBrowser } from '../../features/navigation/links';
import { showProgress } from '../../features/navigation/progress';
import { noteRootAttributes } from '../../features/navigation/root_attributes';
import { noteCauses } from '../../features/safeguards/causes';
import { keepDrafts } from '../../features/safeguards/drafts';
import { followEntries } from '../../features/safeguards/entries';
import { showAllFailures } from '../../features/safeguards/failures';
import { keepFocus } from '../../features/safeguards/focus';
import { watchFocus } from '../../features/safeguards/focus_watch';
import { keepInput } from '../../features/safeguards/input';
import { keepOrder } from '../../features/safeguards/order';
import { heedInlineHandlers, undoUnsavedChoices } from '../../features/safeguards/refusals';
import { keepScrollPositions } from '../../features/safeguards/scrolling';
import { submitOnce } from '../../features/safeguards/submits';
import { swapHooks, takeInWhenUsed } from '../../features/safeguards/swaps';
import { page, settings } from '../../page';

if (page.start('safeguards')) {
  // Both versions have this under one name.
  swapHooks.takeIn.add(element => htmx2().process(element));
  takeInWhenUsed();
  noteCauses(exchange => isPagesOnHtmx2(exchange) || isPagesOnHtmx4(exchange));
  followEntries();
  watchFocus();

  keepScrollPositions();
  keepFocus(() => {
    keepDrafts();
    keepInput();
  });
  keepOrder();
  submitOnce();
  heedInlineHandlers();
  undoUnsavedChoices();
  showAllFailures();

  keepQueuedRequests();
  guardHtmx2Swaps();
  guardHtmx4Swaps();

  if (settings.safeguards?.navigation) guardNavigation();
}

function guardNavigation() {
  leaveClicksToBrowser();
  noteAssets();
  noteRootAttributes();
  followVisits();
  followHistory();
  showProgress();
  restoreFromServerOnHtmx2();
  followHtmx4History();
}
