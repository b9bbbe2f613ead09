import { hooks } from '../../page';
import { closeModalsInCopy } from '../../features/modals';

export { driveBootstrapModal } from '../../features/modals';

hooks.snapshot.add(closeModalsInCopy);
