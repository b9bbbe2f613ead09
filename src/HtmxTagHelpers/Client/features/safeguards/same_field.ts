// Finds the new field for what was typed in an old one. If it is not certain there is none, because text in the wrong
// record is worse than lost text.
import { echoesOf, type Pair } from '../../rules/echo';
import { requestOf } from '../../support/attributes';
import { findIn, groupBy, only } from '../../support/dom';
import { defaultOf, defaultValuesOf, isBox, type Control } from '../../support/forms';
import type { Swap } from '../../swap';
import { edits, groupOf, isControl } from '../unsaved/edits';
import { membersOf, readOnlyValuesOf, recordsOfFields } from '../unsaved/records';
import { carriedBy } from '../unsaved/saves';

const NAMED = ':is(input,textarea,select)[name]';

/**
 * Call it before the swap. Gives the search for afterwards, with one result for each field: "other" if a morph has made
 * the field itself another record's.
 */
export function pairFields(swap: Swap, fields: Control[]): (roots: Element[]) => (Control | 'other' | undefined)[] {
  const { exchange, target } = swap;
  const carried = carriedBy(exchange);
  const names = new Set(fields.map(field => field.name));
  const indexOf = (roots: Element[], keyOf: (field: Control) => string) =>
    groupBy(
      findIn<Control>(roots, NAMED).filter(field => names.has(field.name)),
      keyOf,
    );

  // A record can be long, and each of its fields would repeat it.
  let count = 0;
  const numberOf = remembered<string, number>(() => ++count);
  const [recordOf, oldKeyOf] = keys(numberOf);
  const old = indexOf([target], oldKeyOf);
  const [rendered, oldReadOnly] = [remembered(renderedValuesOf), remembered(readOnlyValuesOf)];
  const sent = carried ? ([...carried.values].filter(([, value]) => typeof value === 'string') as Pair[]) : [];
  const known = fields.map(field => {
    const wasSent = !!carried?.has(field);
    // With no URL and no hidden value, a field may be the next record's, unless this very request is about it.
    const isCertain = only(old.get(oldKeyOf(field))) && (wasSent || recordOf(field) || requestOf(field));
    const before = wasSent ? sent : rendered(groupOf(field));
    return {
      field,
      key: oldKeyOf(field),
      isCertain,
      wasSent,
      before,
      readOnly: !wasSent && oldReadOnly(groupOf(field)),
    };
  });

  // A field's own event moves no rows.
  const origin = exchange?.event?.target;
  const mayHaveMoved = !(origin instanceof Element && isControl(origin));

  return roots => {
    const [, keyOf] = keys(numberOf);
    const fresh = indexOf(roots, keyOf);
    const newReadOnly = remembered(readOnlyValuesOf);
    const echoes = remembered((before: Pair[]) =>
      remembered((group: Element) => echoesIn(group, before, mayHaveMoved)),
    );
    return known.map(({ field, key, isCertain, wasSent, before, readOnly }) => {
      const found = isCertain ? only(fresh.get(key)) : undefined;
      const replacement = found && (wasSent || readOnly === newReadOnly(groupOf(found))) ? found : undefined;
      const showsEarlierSave = () =>
        !wasSent && !field.name.includes(']') && edits.get(field)?.sent.includes(defaultOf(replacement!));
      if (
        replacement &&
        (replacement.type === 'file' || echoes(before)(groupOf(replacement))(replacement.name) || showsEarlierSave())
      )
        return replacement;
      return roots.some(root => root.contains(field)) && swap.isMorph && !replacement && keyOf(field) !== key
        ? 'other'
        : undefined;
    });
  };
}

function keys(
  numberOf: (record: string) => number,
): [recordOf: (field: Control) => string, keyOf: (field: Control) => string] {
  const recordOf = recordsOfFields();
  const keyOf = (field: Control) =>
    `${numberOf(recordOf(field))} ${field.name} ${isBox(field) && field.value} ${requestOf(field)} ${field.form ? '' : groupOf(field).getAttribute('id')}`;
  return [recordOf, keyOf];
}

/** What the server computes, such as a row's total, is no echo. */
function echoesIn(group: Element, before: Pair[], mayHaveMoved: boolean) {
  const computed = new Set(
    membersOf(group)
      .filter(field => field.readOnly)
      .map(field => field.name),
  );
  const counts = ([name]: Pair) => !computed.has(name);
  return echoesOf(before.filter(counts), renderedValuesOf(group).filter(counts), mayHaveMoved);
}

function renderedValuesOf(group: Element): Pair[] {
  const fields = membersOf(group).filter(
    field => field.name && field.matches(`${NAMED}:not(:disabled,[type=file],[type=submit],[type=button])`),
  );
  return fields.flatMap(field => defaultValuesOf(field).map((value): Pair => [field.name, value]));
}

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return key => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}
