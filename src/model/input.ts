import { defaultLocale } from '../i18n/default-locale.js';
import type { ControlNode } from './control-node.js';
import { own, toArray } from './data.js';
import type { Data } from './data.js';
import type { Member, Plan } from './plan.js';

// "Input" is the tree that react-hook-form holds: what was typed, in the shape of the values.

function controlInput(control: ControlNode, value: unknown): unknown {
  if (!control.localized || value == null) return control.write(value, defaultLocale);
  return (value instanceof Date && control.limit?.(value)) || value;
}

/** The input of one member for a given value. Where none is given, the control's default fills in. */
export function memberInput({ node, plan }: Member, value: unknown): unknown {
  if (node.type === 'control') {
    return controlInput(node, value === undefined ? node.options.defaultValue : value);
  }
  if (!plan) return undefined;
  if (node.type !== 'repeat') return buildInput(plan, value);
  const rows = toArray(value ?? node.defaultRows ?? Array.from({ length: node.options.min ?? 0 }));
  return rows.map((row) => buildInput(plan, row));
}

export function buildInput(plan: Plan, values: unknown): Data {
  const input: Data = {};
  for (const member of plan.members) {
    const { node, key } = member;
    if (node.type !== 'button') input[key] = memberInput(member, own(values, node.name));
  }
  return input;
}

/** The input with some values written over it. A `repeat` is replaced whole. */
export function patchInput(plan: Plan, input: unknown, values: unknown): Data {
  const patched = { ...(input as Data) };
  for (const member of plan.members) {
    const { node, key } = member;
    const value = own(values, node.name);
    if (value === undefined || node.type === 'button') continue;
    patched[key] =
      node.type === 'nested' && member.plan
        ? patchInput(member.plan, patched[key], value)
        : memberInput(member, value);
  }
  return patched;
}
