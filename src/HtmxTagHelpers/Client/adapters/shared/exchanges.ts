import { Body } from '../../body';
import type { Cause } from '../../exchange';
import { now } from '../../page';

/** What an exchange holds before its answer has come. */
export const unanswered = (cause: Cause) => ({
  cause,
  leftAt: now(),
  status: 0,
  address: '',
  body: Body.ofText(''),
  header: () => null,
});
