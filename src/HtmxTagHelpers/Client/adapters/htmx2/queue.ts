// htmx 2 forgets an element's queued request when it takes the element in anew, as after a morph or when Input has
// kept it. That would lose the last letter of a search.
import { applies } from '../../features/safeguards/scope';
import { hooks } from '../../page';
import { nearestAttribute, ownAttribute } from '../../support/attributes';
import { onLast } from './events';
import type { ConfirmDetail } from './htmx';

const running = new WeakSet<Element>();
const queued = new WeakMap<Element, ConfirmDetail>();

export function keepQueuedRequests() {
  onLast<ConfirmDetail>('confirm', detail => {
    const { elt, question } = detail;
    const hasOwnRule = nearestAttribute(elt, 'sync') ?? ownAttribute(elt, 'trigger')?.includes('queue:');
    if (running.has(elt) && !question && !hasOwnRule && applies('order', elt)) queued.set(elt, detail);
  });
  hooks.prepare.add(({ element }) => void queued.delete(element));
  hooks.send.add(({ element }) => running.add(element));
  hooks.arrive.add(({ element }) => void running.delete(element));
  hooks.finish.add(({ element, status }) => {
    if (!status) running.delete(element);
    setTimeout(() => {
      const forgotten = !running.has(element) && queued.get(element);
      if (!forgotten) return;
      queued.delete(element);
      if (element.isConnected) forgotten.issueRequest(true);
    });
  });
}
