// Knows where the user's focus was, after a swap or a disabled button has taken it away.
import { listenFirst } from '../../support/listeners';

let last: HTMLElement | undefined;
let removed: HTMLElement | undefined;

export function watchFocus() {
  listenFirst('focusin', (_, { target }) => {
    // htmx gives the focus to the new element with the same id, which may be another row's.
    if (last?.isConnected === false) {
      removed = last;
      setTimeout(() => (removed = undefined));
    }
    last = target as HTMLElement;
  });
  listenFirst('pointerdown', (_, { target }) => last?.contains(target as Node) || (last = undefined));
}

/** The focused element, or the one that has lost the focus by being disabled for a request. */
export function usersFocus(): HTMLElement | undefined {
  const active = document.activeElement as HTMLElement | null;
  if (active && active !== document.body) return active;
  return last?.isConnected && last.matches(':disabled') ? last : undefined;
}

/** For right after a swap that was put off. */
export function focusBeforeSwap(): HTMLElement | undefined {
  return removed ?? last;
}
