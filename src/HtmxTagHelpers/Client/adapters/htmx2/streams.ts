import type { StreamAdapter } from '../../features/streams/reading';
import { htmx2 } from './htmx';

function swap(target: Element, html: string, swapStyle: string) {
  htmx2().swap!(target, html, { swapStyle, swapDelay: 0, settleDelay: 0 }, { contextElement: target });
}

export const htmx2Streams: StreamAdapter = {
  swapUpdates: (source, html) => swap(source, html, 'none'),
  fill: (target, html) => swap(target, html, 'innerHTML'),
  fire: (element, name, detail) => htmx2().trigger(element, name, detail),
  visit: (path, options) => void htmx2().ajax('get', path, options),
};
