import { defaultLocale } from '../i18n/default-locale.js';
import type { ControlNode } from './control-node.js';
import { own, toArray } from './data.js';
import type { Data } from './data.js';
import type { RepeatNode } from './nodes.js';
import type { Member, Plan } from './plan.js';

// "Input" is the tree that react-hook-form holds: what was typed, in the shape of the values.

function controlInput(control: ControlNode, given: unknown, asGiven?: boolean): unknown {
  if (control.derivation && (given === undefined || control.derivation.always)) return undefined;
  const value = given === undefined ? control.options.defaultValue : given;
  if (!control.localized) {
    const input = control.write(value, defaultLocale);
    return control.nearest && !asGiven ? control.nearest(input) : input;
  }
  return asGiven && typeof given === 'string' ? given : control.localized.normalise(value);
}

/** The rows that a list starts with. Those that only `min` asks for are `undefined`. */
export function rowValues(node: RepeatNode, value: unknown): readonly unknown[] {
  return toArray(value ?? node.defaultRows ?? Array.from({ length: node.options.min ?? 0 }));
}

/**
 * The input of one member for a given value. Where none is given, the control's default fills in.
 * With `asGiven`, a string may be text that someone typed, and is not taken for a database's.
 */
export function memberInput({ node, plan }: Member, value: unknown, asGiven?: boolean): unknown {
  if (node.type === 'control') return controlInput(node, value, asGiven);
  if (!plan) return undefined;
  if (node.type !== 'repeat') return buildInput(plan, value, asGiven);
  return rowValues(node, value).map((row) => buildInput(plan, row, asGiven && value != null));
}

export function buildInput(plan: Plan, values: unknown, asGiven?: boolean): Data {
  const input: Data = {};
  for (const member of plan.members) {
    const { node, key } = member;
    if (node.type !== 'button') input[key] = memberInput(member, own(values, node.name), asGiven);
  }
  return input;
}

/** The input with some values written over it. A `repeat` is replaced whole. */
export function patchInput(plan: Plan, input: unknown, values: unknown, asGiven?: boolean): Data {
  const patched = { ...(input as Data) };
  for (const member of plan.members) {
    const { node, key } = member;
    const value = own(values, node.name);
    if (value === undefined || node.type === 'button') continue;
    patched[key] =
      node.type === 'nested' && member.plan
        ? patchInput(member.plan, patched[key], value, asGiven)
        : memberInput(member, value, asGiven);
  }
  return patched;
}
