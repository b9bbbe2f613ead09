// Carries out SetState and RemoveState.
import { page } from '../../page';
import { writeValue } from './store';
import { noteUser } from './users';

export function storeChanges() {
  for (const [name, key, user, path, lifetime, fields] of page.stateChanges.splice(0)) {
    const scope = { user, path };
    noteUser(scope);

    // A key has one value, so setting it in one place removes it from the other.
    for (const place of ['tab', 'persistent'] as const) {
      writeValue(scope, place, key.toLowerCase(), name === 'setState' && place === lifetime ? fields : undefined);
    }
  }
}
