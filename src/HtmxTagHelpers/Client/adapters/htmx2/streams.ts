import { htmx2 } from './htmx';
import { findTargetsWithout } from './internals';
import { expectUpdatesOf } from './swaps';

type PartialEvent = CustomEvent<{ target: Element; shouldSwap: boolean }>;

export function swapAtOnce(target: Element, html: string | DocumentFragment, swapStyle: string) {
  const spec = { swapStyle, swapDelay: 0, settleDelay: 0, transition: false };
  htmx2().swap!(target, html, spec, { contextElement: target });
}

/** A delay or a view transition puts an update off. As on htmx 4, this lasts until those around the source are done. */
export async function swapUpdates(source: Element, html: string) {
  const ends = new Map<object, () => void>();
  const begun: { event: PartialEvent; end: Promise<void> }[] = [];
  const noteStart = (event: PartialEvent) => {
    if (!event.detail.target.contains(source)) return;
    begun.push({ event, end: new Promise(resolve => ends.set(event.detail, resolve)) });
  };
  const noteEnd = (event: PartialEvent) => ends.get(event.detail)?.();

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener('htmx:partialBeforeSwap', noteStart as EventListener, options);
  source.addEventListener('htmx:partialAfterSwap', noteEnd as EventListener, options);
  try {
    findTargetsWithout(source);
    expectUpdatesOf(html);
    swapAtOnce(source, html, 'none');
    const running = begun.filter(({ event }) => event.detail.shouldSwap && !event.defaultPrevented);
    await Promise.all(running.map(({ end }) => end));
  } finally {
    listening.abort();
  }
}
