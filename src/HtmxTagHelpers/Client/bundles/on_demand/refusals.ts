// What follows an upload's refusal. The checks themselves are in the script of every page.
import { showServersRefusals } from '../../features/uploads/server_refusals';

showServersRefusals();
