// Finds the control of the new content that is the same as the one that had the focus.
import { having, requestOf } from '../../support/attributes';
import { findIn, only } from '../../support/dom';
import { formOf, isBox } from '../../support/forms';
import { groupOf, isControl } from './edits';
import { recordsOfFields } from './records';

type Trait = (control: Element) => string | null | false;

const kindOf = (control: Element) =>
  `${control.getAttribute('name')} ${isControl(control) && !isBox(control) ? '' : control.getAttribute('value')}`;
const labelOf = (control: Element) => (isControl(control) ? '' : (control.ariaLabel ?? control.textContent).trim());

/** These tie a control to its record. The label may change, as from Follow to Following. */
function certainTraits(): Trait[] {
  const recordOf = recordsOfFields();
  const purposeOf = (control: Element) =>
    `${kindOf(control)} ${requestOf(control)} ${formOf(control) || isControl(control) ? recordOf(control) : ''}`;
  return [control => purposeOf(control) + labelOf(control), purposeOf];
}

/** For a control that only asks, such as Next, whose URL changes, or a field whose row has a new version. */
const LIKELY: Trait[] = [
  control => control.getAttribute('id'),
  control =>
    isControl(control) && `${kindOf(control)} ${groupOf(control).getAttribute('id')} ${requestOf(groupOf(control))}`,
  control => isControl(control) && kindOf(control),
  control => labelOf(control).replace(/[^\p{L}\p{N}]/gu, ''),
];

/** Whether using it changes something. The next row's Delete must never pass for this row's. */
export function acts(control: Element): boolean {
  if (control.matches(having('post', 'put', 'patch', 'delete')))
    return !control.matches('form,input[type=text],textarea');
  const { type, form } = control as HTMLButtonElement;
  return !control.matches(having('get')) && ((type === 'submit' && !!form) || control.matches('button'));
}

/** Call it before the swap. Gives the search for afterwards. */
export function sameControl(control: Element, oldContent: Element): (roots: Element[]) => HTMLElement | undefined {
  // A button that only a script gives meaning has nothing but its id to tie it to a record.
  const hasPurpose = requestOf(control) || formOf(control) || isControl(control);
  const mayGuess = !acts(control);
  const traits = () => [...(hasPurpose ? certainTraits() : [LIKELY[0]]), ...(mayGuess ? LIKELY : [])];
  const kinIn = (roots: Element[]) => findIn<HTMLElement>(roots, CSS.escape(control.localName));
  const onlyWith = (trait: Trait, value: string, kin: HTMLElement[]) =>
    only(kin.filter(other => trait(other) === value));

  const name = control.getAttribute('name');
  const isNamesake = (other: Element) => other.getAttribute('name') === name;
  const oldKin = kinIn([oldContent]).filter(isNamesake);
  const values = traits().map(trait => {
    const value = trait(control);
    return value && onlyWith(trait, value, oldKin) && value;
  });

  return roots => {
    const kin = kinIn(roots).filter(isNamesake);
    return traits()
      .map((trait, i) => values[i] && onlyWith(trait, values[i], kin))
      .find(Boolean) as HTMLElement | undefined;
  };
}
