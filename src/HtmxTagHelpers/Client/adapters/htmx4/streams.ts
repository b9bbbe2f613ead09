import { report } from '../../support/dom';
import { onFirst, onLast } from './events';
import { htmx4, type Context } from './htmx';

const ownSwaps = new WeakSet<Partial<Context>>();

export function swapMessage(target: Element, text: string, style: string) {
  const ctx = { sourceElement: target, target, text, swap: style, push: 'false', replace: 'false' };
  ownSwaps.add(ctx);
  return htmx4().swap(ctx);
}

export function reportMissedUpdates() {
  onFirst('before:swap', ({ ctx, tasks }) => {
    const missesTarget = tasks.some(task => task.type === 'partial' && !task.target);
    if (ownSwaps.has(ctx) && missesTarget) report('an update found no target');
  });
}

/** The SSE extension takes each response of its type before any listener hears of it, and would repeat a POST. */
export function keepStreamsFromSseExtension() {
  onLast('before:request', ({ ctx }) => {
    const send = ctx.fetch.bind(window);
    ctx.fetch = async (url, init) => {
      const response = await send(url, init);
      if (!response.headers.has('HX-Stream')) return response;

      const headers = new Headers(response.headers);
      headers.delete('Content-Type');
      return Object.defineProperty(response, 'headers', { value: headers });
    };
  });
}
