import { CONTROLS } from './identity';
import { findIn, type Arrived, type Swap } from './swaps';

const INVALID = '.input-validation-error,[aria-invalid=true],.is-invalid';

/** Call it before the swap. Until it has settled, htmx gives a field the classes of the old one with its id. */
export function invalidFieldsOf({ cause, content }: Swap): (arrived: Arrived) => HTMLElement[] {
  const mayHaveSome = !cause.isPages && /invalid|validation-error/.test(cause.exchange!.body.text);
  const told = mayHaveSome ? findIn(content(), CONTROLS).map(field => field.matches(INVALID)) : [];

  return arrived => {
    const fields = mayHaveSome ? findIn<HTMLElement>(arrived, CONTROLS) : [];
    return fields.filter((field, i) => (fields.length === told.length ? told[i] : field.matches(INVALID)));
  };
}
