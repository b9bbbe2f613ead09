import { followSubscriptions } from '../../features/live/subscribers';

// Both versions listen for this.
followSubscriptions(element =>
  element.dispatchEvent(new CustomEvent('htmx:abort', { bubbles: true, detail: { elt: element } })),
);
