// Carries out SetState and RemoveState.
import type { Command } from '../../settings';
import { writeValue } from './store';
import { noteUser } from './users';

export function changeState([name, key, user, path, lifetime, fields, exact = user]: Command) {
  const scope = { user: `${user}.${exact}`, path };
  noteUser(scope);

  // A key has one value, so setting it in one place removes it from the other.
  for (const place of ['tab', 'persistent'] as const) {
    writeValue(scope, place, key.toLowerCase(), name === 'setState' && place === lifetime ? fields : undefined);
  }
}
