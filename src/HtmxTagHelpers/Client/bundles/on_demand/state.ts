import { includeState } from '../../features/state/including';

export { storeChanges } from '../../features/state/changes';

includeState();
