import { meanTheSame, memberDiffers } from '../../engine/defaults.js';
import { isControl, isRepeat } from '../../engine/field.js';
import type { ControlField, Field } from '../../engine/field.js';
import type { Input } from '../../engine/node-state.js';
import { Computed } from '../../engine/signals.js';
import { gatherField } from '../../engine/values.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import * as phrases from '../../i18n/phrases.js';
import type { Derivation } from '../../model/control-node.js';
import { equal } from '../../model/data.js';
import type { Derived } from '../../model/rule.js';
import { drawFollower } from './follower.js';

/** What a name gives: a control's value, the object of a `nested`, or the rows of a `repeat`. */
function argumentOf(field: Field | undefined): unknown {
  if (!field || isControl(field)) return field?.peer.value ?? null;
  const inside = gatherField(field, (it) => it.peer.value);
  return inside ?? (isRepeat(field) ? [] : null);
}

/** Gives the input that follows for a field. It is computed once for each change of its sources. */
function following(
  names: readonly string[],
  compute: (...values: unknown[]) => unknown,
): (field: ControlField) => Input {
  const known = new WeakMap<Field, Computed<Input>>();

  function inputOf({ scope, node }: ControlField): Input {
    const values = names.map((name) => argumentOf(scope.resolve(name)));
    try {
      const value = compute(...values) ?? null;
      return { value: node.nearest?.(node.write(value, defaultLocale)) ?? value };
    } catch (error) {
      console.error(error);
      return { value: null, unreadable: phrases.checkFailed };
    }
  }

  return (field) => {
    const input = known.get(field) ?? new Computed(() => inputOf(field), equal);
    known.set(field, input);
    return input.get();
  };
}

function isEdited(field: Field | undefined): boolean {
  if (!field) return false;
  if (field.node.type === 'nested')
    return field.scopes.some((inner) => inner.fields.some(isEdited));
  return memberDiffers(field.state, field.member, field.state.saved.get()?.input);
}

/** A record that is saved with nothing here keeps that, until what it would follow is edited. */
function follows({ state, node, scope }: ControlField, names: readonly string[]): boolean {
  const input = state.input.get();
  if (input.value === undefined) return !input.unreadable;
  const saved = state.saved.get();
  const isSavedEmpty =
    (saved?.value === null || saved?.value === '') &&
    !input.typedIn &&
    meanTheSame(node, input, { value: saved.input });
  return isSavedEmpty && names.some((name) => isEdited(scope.resolve(name)));
}

/**
 * A value that follows from other fields, for `computed` or as a `defaultValue`. The function gets
 * their values in order, so annotate its parameters. A name is looked up as that of a `ref` is, and
 * a `repeat` gives its rows.
 */
export function derive<
  const Names extends readonly string[],
  Values extends readonly unknown[],
  Result,
>(names: Names, compute: (...values: Values) => Result): Derived<Result, NoInfer<Names[number]>> {
  if (!Array.isArray(names) || typeof compute !== 'function') {
    throw new Error('derive() takes a list of names and a function.');
  }
  const inputOf = following(names, compute as unknown as (...values: unknown[]) => unknown);
  const derivation: Derivation = {
    names,
    inputOf: (field) =>
      field.node.derivation?.always || follows(field, names) ? inputOf(field) : undefined,
    draw: drawFollower,
  };
  return Object.freeze({ '~derivation': derivation }) as unknown as Derived<Result, Names[number]>;
}
