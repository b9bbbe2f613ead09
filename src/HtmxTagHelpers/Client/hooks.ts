// The moments at which an adapter calls the features, in the order in which a request meets them.
import type { AddressChange, Departure, Ending, Exchange, FailurePlan, Snapshot, TakeOver } from './exchange';
import type { Afterwards, Swap } from './swap';

function hook<Args extends unknown[]>() {
  const listeners: ((...args: Args) => unknown)[] = [];
  return {
    add: (listener: (...args: Args) => unknown) => listeners.push(listener),
    run: (...args: Args) => listeners.forEach(listener => listener(...args)),
  };
}

/** Asks its listeners in turn, until one has an answer. */
function question<Args extends unknown[], Answer = boolean>() {
  const listeners: ((...args: Args) => Answer | false | undefined)[] = [];
  return {
    add: (listener: (...args: Args) => Answer | false | undefined) => listeners.push(listener),
    run(...args: Args): Answer | undefined {
      for (const listener of listeners) {
        const answer = listener(...args);
        if (answer) return answer;
      }
    },
  };
}

export function createHooks() {
  return {
    /** An event is about to make a request. True drops it. */
    onTrigger: question<[element: Element, event: Event | undefined]>(),
    /** hx-confirm is about to ask. A listener may give a function that asks in its place. */
    onConfirm: question<[element: Element], (text: string) => boolean | Promise<boolean>>(),
    /** The user has answered it with Cancel. */
    onDecline: hook<[element: Element]>(),
    /** Before the app's listeners, which may overrule what is set here. */
    onRequest: hook<[Exchange]>(),
    /** After the app's listeners. The request can still be cancelled. */
    onConfigured: hook<[Exchange]>(),
    /** The last chance to add to the request. A listener of the app may still cancel it. */
    beforeSend: hook<[Exchange, Departure]>(),
    onSend: hook<[Exchange]>(),
    onHeaders: hook<[Exchange, TakeOver]>(),
    /** The extension Head of htmx 4 is about to merge an answer's head, before its body is swapped. True stops it. */
    beforeHeadMerge: question<[Exchange]>(),
    /** The body has arrived, and htmx has not looked at it yet. */
    onBody: hook<[Exchange]>(),
    onError: hook<[Exchange, FailurePlan]>(),
    /** For the main content and for each update. A listener may drop the swap, or make it in another way. */
    beforeSwap: hook<[Swap]>(),
    /** The swap goes ahead. While a delay puts it off, this runs again whenever the user acts, and the last run counts. */
    beforeChange: hook<[Swap, Afterwards]>(),
    /** htmx has taken in the page, or new content. The root may also hold content that is not new. */
    onContent: hook<[root: Element]>(),
    /** Follows each onSend, whatever became of the request. */
    onEnd: hook<[Exchange, Ending]>(),

    /** Focus, CloseDialog or the like is about to act on an element. True skips it. */
    beforeCommand: question<[name: string, element: Element, Exchange]>(),
    onMissedCommand: hook<[name: string, selector: string]>(),
    /** A subscriber is about to be refreshed in place. */
    beforeRefresh: hook<[]>(),
    /** An answer for this element was held back, and it can take a new one now. True says that one has been asked for. */
    onCatchUp: question<[element: Element]>(),

    /** Around htmx's change of the address. */
    beforeAddress: hook<[change: AddressChange]>(),
    afterAddress: hook<[]>(),
    /** Back or Forward is about to ask the server. True keeps the page as it is. */
    onTraversal: question<[]>(),
    /** htmx 2 stores a copy of each page for Back, and shows it again. */
    beforeSnapshot: hook<[]>(),
    onSnapshot: hook<[copy: Snapshot]>(),
    beforeRestore: hook<[copy: Snapshot]>(),
    afterRestore: hook<[]>(),
  };
}
