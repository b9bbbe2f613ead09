import type { Morph } from '../../features/refresh/refreshing';
import { htmx4 } from './htmx';

export const morphOnHtmx4: Morph = (target, fresh) =>
  htmx4().swap({
    sourceElement: target,
    target,
    text: fresh.outerHTML,
    swap: 'outerMorph',
    push: 'false',
    isRefresh: true,
  });
