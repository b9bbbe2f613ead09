import { cleanUpAfterReplacedModals } from '../../features/modals';

export { driveBootstrapModal } from '../../features/modals';

cleanUpAfterReplacedModals();
