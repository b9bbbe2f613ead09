// Starts the safeguards in their order: what is dropped is not held back, and the focus goes to a field that has its text.
import { followVisits } from '../features/navigation/arrivals';
import { noteAssets } from '../features/navigation/assets';
import { followHistory } from '../features/navigation/history';
import { leaveClicksToBrowser } from '../features/navigation/links';
import { followMoves } from '../features/navigation/moves';
import { reloadCachedPages } from '../features/navigation/page_cache';
import { keepPositionWhileLoading } from '../features/navigation/position';
import { showProgress } from '../features/navigation/progress';
import { noteRootAttributes } from '../features/navigation/root_attributes';
import { protectFromBackground } from '../features/safeguards/background';
import { undoUnsavedChoices } from '../features/safeguards/choices';
import { showAllFailures } from '../features/safeguards/failures';
import { keepFocus } from '../features/safeguards/focus';
import { heedInlineHandlers } from '../features/safeguards/inline_handlers';
import { keepOrder } from '../features/safeguards/order';
import { keepScrollPositions } from '../features/safeguards/scrolling';
import { submitOnce } from '../features/safeguards/submits';
import { keepTyping } from '../features/safeguards/typing';
import { page, settings } from '../page';

if (page.start('safeguards')) {
  showAllFailures();
  keepOrder();
  protectFromBackground();
  keepScrollPositions();
  keepTyping();
  keepFocus();
  submitOnce();
  heedInlineHandlers();
  undoUnsavedChoices();
  if (settings.safeguards?.navigation) guardNavigation();
}

function guardNavigation() {
  leaveClicksToBrowser();
  noteAssets();
  noteRootAttributes();
  // First the history, which keeps a step between two anchors from the others.
  followHistory();
  followMoves();
  followVisits();
  keepPositionWhileLoading();
  reloadCachedPages();
  showProgress();
}
