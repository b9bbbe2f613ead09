// Loaded for the first command, or ahead of that for a page with a form.
import { rememberRejectedForms } from '../../features/form_reset';

export { runOn } from '../../features/element_commands';

rememberRejectedForms();
