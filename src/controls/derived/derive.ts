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
import { withoutNoise } from './format.js';

/** What a name gives: a control's value, the object of a `nested`, or the rows of a `repeat`. */
function argumentOf(field: Field | undefined): unknown {
  if (!field || isControl(field)) return field?.peer.value ?? null;
  const inside = gatherField(field, (it) => it.peer.value);
  return inside ?? (isRepeat(field) ? [] : null);
}

/** `0 / 0` is shown as no value, and JSON would send it as none. */
function resultOf(value: unknown): unknown {
  if (value instanceof Promise) {
    value.catch(console.error);
    throw new Error('The function of a derive() cannot be async.');
  }
  return typeof value === 'number' && !isFinite(value) ? null : (value ?? null);
}

/** Gives the input that follows for a field. It is computed once for each change of its sources. */
function following(
  names: readonly string[],
  compute: (...values: unknown[]) => unknown,
): (field: ControlField) => Input {
  const known = new WeakMap<Field, Computed<Input>>();

  function inputOf({ scope, node }: ControlField): Input {
    const values = names.map((name) => argumentOf(scope.resolve(name)));
    const isEditable = !node.derivation?.always;
    let value: unknown = null;
    try {
      value = resultOf(compute(...values));
    } catch (error) {
      console.error(error);
      // A default that fails leaves the field to the person. Nobody could make up for a `computed`.
      if (!isEditable) return { value, unreadable: phrases.checkFailed };
    }
    if (isEditable && typeof value === 'number') value = withoutNoise(value);
    return { value: node.nearest?.(node.write(value, defaultLocale)) ?? value };
  }

  return (field) => {
    const input = known.get(field) ?? new Computed(() => inputOf(field), equal);
    known.set(field, input);
    return input.get();
  };
}

function isEdited(field: Field): boolean {
  const { node, state, member } = field;
  if (node.type === 'nested') return field.scopes.some((inner) => inner.fields.some(isEdited));
  if (isControl(field) && field.derivedInput) return followsEdit(field);
  return memberDiffers(state, member, state.saved.get()?.input);
}

/** Whether any of the fields that it follows has been edited. */
function followsEdit({ node, scope }: ControlField): boolean {
  const { names } = node.derivation as Derivation;
  return names.flatMap((name) => scope.resolve(name) ?? []).some(isEdited);
}

/** A record that is saved with nothing here keeps that, until what it would follow is edited. */
function follows(field: ControlField): boolean {
  const { state, node } = field;
  const input = state.input.get();
  if (input.value === undefined) return true;
  const saved = state.saved.get();
  const isSavedEmpty =
    (saved?.value === null || saved?.value === '') &&
    !input.typedIn &&
    meanTheSame(node, input, { value: saved.input });
  return isSavedEmpty && followsEdit(field);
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
      field.node.derivation?.always || follows(field) ? inputOf(field) : undefined,
    draw: drawFollower,
  };
  return Object.freeze({ '~derivation': derivation }) as unknown as Derived<Result, Names[number]>;
}
