import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import { memberDiffers } from './defaults.js';
import { isControl, isRepeat } from './field.js';
import type { Field } from './field.js';
import { Scope } from './scope.js';
import { drafted, gather, gatherField } from './values.js';
import type { PickValue } from './values.js';

function holdsValue(field: Field): boolean {
  if (!isControl(field))
    return field.scopes.some((inner) => isRepeat(field) || inner.select(holdsValue).length);
  return !field.disabled && !field.node.options.omitted && field.reading.value !== undefined;
}

/** The change of one name, or `undefined` if it has none. */
function changeOf(now: Field, before: Field, pick: PickValue): unknown {
  if (!now.visible) return before.visible && holdsValue(before) ? null : undefined;
  if (now.node.type === 'nested' && before.node.type === 'nested') {
    const inner = changesIn(now.scopes[0] as Scope, before.scopes[0] as Scope, pick);
    return Object.keys(inner).length ? inner : undefined;
  }
  const isEdited =
    now.member !== before.member ||
    (isControl(now) && now.node.derivation
      ? !equal(now.reading.value, before.reading.value)
      : memberDiffers(now.state, now.member, before.state.saveMember(before.member)));
  // A field that an edit has brought up may show a default which the record does not hold.
  const isNews =
    !before.visible && before.state.saved.value?.value === undefined && holdsValue(now);
  if (!isEdited && !isNews && !isRepeat(now)) return undefined;
  const value = gatherField(now, pick);
  if (isControl(now) && now.member === before.member) return value;
  // What was edited in a list may be hidden, and a field elsewhere may hide a part of it.
  const { plan } = now.member;
  // A list that an edit has brought up is compared with how its stored rows would show.
  const saved =
    plan && now.member === before.member && !before.visible && !isNews
      ? before.state.rows.value.map((row) =>
          gather(new Scope(now.scope.form, plan, row, now), drafted),
        )
      : gatherField(before, drafted);
  return equal(gatherField(now, drafted), saved) ? undefined : value;
}

function changesIn(now: Scope, before: Scope, pick: PickValue): Data {
  const changes: Data = {};
  for (const name of now.plan.byName.keys()) {
    const change = changeOf(now.find(name) as Field, before.find(name) as Field, pick);
    if (change !== undefined) changes[name] = change;
  }
  return changes;
}

/** What means something else than the form with its defaults does, as a JSON merge patch. */
export function changesOf(root: Scope, before: Scope, pick: PickValue): Data {
  const { adapter } = root.form;
  return adapter ? adapter.changes(root, before) : changesIn(root, before, pick);
}
