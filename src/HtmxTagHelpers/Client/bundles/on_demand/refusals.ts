// What follows an upload's refusal. The checks themselves are in the script of every page.
import { clearMessagesInCopy } from '../../features/uploads/messages';
import { showServersRefusals } from '../../features/uploads/server_refusals';
import { hooks } from '../../page';

showServersRefusals();
hooks.snapshot.add(clearMessagesInCopy);
