export type Listener<Detail> = (detail: Detail, event: CustomEvent<Detail>) => unknown;

/** Runs before the app's listeners, and also for an event that one of them stops. */
export function listenFirst<Detail>(name: string, listener: Listener<Detail>) {
  addEventListener(name, event => listener((event as CustomEvent<Detail>).detail, event as CustomEvent<Detail>), true);
}

/**
 * Runs after the app's listeners, wherever they stand, unless one of them has cancelled the event.
 * @param lastName the name under which htmx fires the same event a second time, if it does
 */
export function listenLast<Detail>(name: string, listener: Listener<Detail>, lastName = name) {
  listenAtEnd<Detail>(name, (detail, event) => event.defaultPrevented || listener(detail, event), lastName);
}

/** As listenLast, also for an event that has been cancelled. */
export function listenAtEnd<Detail>(name: string, listener: Listener<Detail>, lastName = name) {
  listenFirst<Detail>(name, (detail, first) => {
    const dispatch = new AbortController();

    function runAtEndOfPath(seen: Event) {
      const event = seen as CustomEvent<Detail>;
      const isAtEnd = event.cancelBubble || event.currentTarget === event.composedPath().pop();
      if (isAtEnd && event.detail === detail) listener(detail, event);
    }

    // Added now, these stand behind all others on each node.
    for (const node of first.composedPath()) node.addEventListener(lastName, runAtEndOfPath, dispatch);
    // For the browser's own events, microtasks run between one listener and the next.
    (first.isTrusted ? setTimeout : queueMicrotask)(() => dispatch.abort());
  });
}

export function cancel(event: Event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function muteForNow(element: Element, type: string, listeners: EventListener[]) {
  for (const listener of listeners) {
    element.removeEventListener(type, listener);
    setTimeout(() => element.addEventListener(type, listener));
  }
}
