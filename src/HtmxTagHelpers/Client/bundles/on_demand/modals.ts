import { hooks } from '../../page';
import { cleanUpAfterReplacedModals, closeModalsInCopy } from '../../features/modals';

export { driveBootstrapModal } from '../../features/modals';

hooks.snapshot.add(closeModalsInCopy);
cleanUpAfterReplacedModals();
