import { report } from '../../support/dom';
import { onFirst } from './events';
import { bodyOf } from './headers';
import { htmx2, type SwapDetail } from './htmx';

const WITHOUT_UPDATES = /^1\.|^2\.0\.(\d|10)$/;
const UPDATES = /<hx-partial.*<\/hx-partial>/s;

/** These would show an update's markup in the main target. */
export function dropUpdatesOnOldVersions() {
  onFirst<SwapDetail>('beforeSwap', detail => {
    const { version } = htmx2();
    if (!WITHOUT_UPDATES.test(version)) return;
    const isPlainError = detail.xhr.status >= 400 && bodyOf(detail.xhr).kind !== 'html';
    if (isPlainError || !UPDATES.test(detail.serverResponse)) return;
    report(`updates need htmx 2.0.11 or later, but the page runs ${version}`);
    detail.serverResponse = detail.serverResponse.replace(UPDATES, '');
  });
}
