import { changeState } from '../../features/state/changes';
import { includeState } from '../../features/state/including';
import { olderPage } from '../../older_page';
import { hooks } from '../../page';

export function storeChanges() {
  olderPage?.stateChanges.splice(0).forEach(changeState);
}

if (olderPage) {
  hooks.review.add(storeChanges);
  includeState();
}
