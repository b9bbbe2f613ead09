// Finds the control of the new content that is the same as the one that had the focus.
import { ownAttribute } from '../../support/attributes';
import { CONTROLS, formAround, isBox, only, recordKeyOf, requestOf } from './identity';
import { findIn } from './swaps';

type Trait = (control: Element) => string | null | false;

const kindOf = (control: Element) => `${control.getAttribute('type')} ${control.getAttribute('name')}`;
const valueOf = (control: Element) =>
  control.matches(CONTROLS) && !isBox(control) ? '' : control.getAttribute('value');
const labelOf = (control: Element) =>
  control.matches(CONTROLS) ? '' : (control.ariaLabel ?? control.textContent).trim();
const recordOf = (control: Element) => (formAround(control) ? recordKeyOf(formAround(control)!) : '');
const purposeOf = (control: Element) =>
  `${kindOf(control)} ${valueOf(control)} ${requestOf(control)} ${recordOf(control)}`;

/** These tie a control to its record. The label may change, as from Follow to Following. */
const CERTAIN: Trait[] = [control => purposeOf(control) + labelOf(control), purposeOf];

/** For a control that only asks, such as Next or a column's heading, whose URL and arrow change. */
const LIKELY: Trait[] = [
  control => control.getAttribute('id'),
  control => control.matches(CONTROLS) && `${kindOf(control)} ${valueOf(control)}`,
  control => labelOf(control).replace(/[^\p{L}\p{N}]/gu, ''),
];

/** Whether using it changes something. The next row's Delete must never pass for this row's. */
export function acts(control: Element): boolean {
  const hasVerb = ['post', 'put', 'patch', 'delete'].some(verb => typeof ownAttribute(control, verb) === 'string');
  const { type, form } = control as HTMLButtonElement;
  const submits = type === 'submit' && !!form && typeof ownAttribute(control, 'get') !== 'string';
  return hasVerb || submits || (control.matches('button') && !requestOf(control));
}

/** Call it before the swap. Gives the search for afterwards. */
export function sameControl(
  control: Element,
  oldContent: Element,
  mayGuess: boolean,
): (roots: Element[]) => HTMLElement | undefined {
  const kin = CSS.escape(control.localName);
  const having = (trait: Trait, value: string, roots: Element[]) =>
    findIn<HTMLElement>(roots, kin).filter(other => trait(other) === value);

  // A button that only a script gives meaning has nothing but its id to tie it to a record.
  const hasPurpose = requestOf(control) || formAround(control) || control.matches(CONTROLS);
  const traits = [...(hasPurpose ? CERTAIN : [LIKELY[0]]), ...(mayGuess && !acts(control) ? LIKELY : [])];
  const known = traits.flatMap(trait => {
    const value = trait(control);
    return value && only(having(trait, value, [oldContent])) ? [{ trait, value }] : [];
  });

  return roots => {
    for (const { trait, value } of known) {
      const same = only(having(trait, value, roots));
      if (same) return same;
    }
  };
}
