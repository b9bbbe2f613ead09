// A page of 1.1.0 or 1.2.0 out of a cache gets today's script, and says by this file that it wants the styled dialog.
import { settings } from '../../page';

settings.styledConfirm = true;
