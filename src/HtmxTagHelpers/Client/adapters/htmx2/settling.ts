import { htmx2 } from './htmx';

/**
 * For a swap that settles at once. htmx lends a new element the classes of the old one with its id, and a widget that
 * starts in it would take over the class that has hidden the old field.
 */
export function lendNoAttributes() {
  const config = htmx2().config as { attributesToSettle?: string[] };
  const { attributesToSettle } = config;
  if (!attributesToSettle?.length) return;
  config.attributesToSettle = [];
  queueMicrotask(() => (config.attributesToSettle = attributesToSettle));
}
