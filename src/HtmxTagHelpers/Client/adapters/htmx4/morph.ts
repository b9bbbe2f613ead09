import type { Morph } from '../../features/refresh/refreshing';
import { swapNodes } from './node_swaps';

export const morphOnHtmx4: Morph = (target, fresh) => swapNodes(target, [fresh], 'outerMorph', { isRefresh: true });
