import { defaultLocale } from '../i18n/default-locale.js';
import type { ControlNode } from '../model/control-node.js';
import { equal, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Member, Plan } from '../model/plan.js';
import type { Input, NodeState } from './node-state.js';

/** So that the text "7 " and the default 7 are the same, and so are ticks made in another order. */
function meaningOf(
  node: ControlNode,
  { value = node.options.defaultValue, typedIn }: Input,
): unknown {
  const asTyped = typedIn && node.shape === 'text' && typeof value === 'string';
  const input = asTyped ? value : node.write(value, defaultLocale);
  if (node.shape === 'choices') return [...(input as string[])].sort();
  if (node.shape !== 'text') return input;
  const reading = node.read(input, asTyped ? typedIn : defaultLocale, []);
  return reading.issue ? [input] : reading.value;
}

function memberDiffers(state: NodeState, { node, plan }: Member, given: unknown): boolean {
  if (node.type === 'control') {
    return !equal(meaningOf(node, state.input.get()), meaningOf(node, { value: given }));
  }
  if (!plan) return false;
  if (node.type === 'repeat') return node.rows.differ(state, plan, toArray(given));
  return differs(state, plan, given);
}

/** Whether the entries of a level mean something else than some input does. */
export function differs(state: NodeState, plan: Plan, input: unknown): boolean {
  return plan.members.some((it) => memberDiffers(state.child(it.key), it, own(input, it.key)));
}

function mergeMember(state: NodeState, member: Member, before: unknown, after: unknown): unknown {
  const { node, plan } = member;
  if (plan && node.type === 'nested') return mergeDefaults(state, plan, before, after);
  if (node.type === 'control' && node.shape !== state.shape) return after;
  const current = state.saveMember(member);
  // Text that means the new default already stays as typed: the person may be in the middle of it.
  if (current !== undefined && !memberDiffers(state, member, after)) return current;
  if (current === undefined || !memberDiffers(state, member, before)) return after;
  if (!plan || node.type !== 'repeat' || state.rearranged) return current;
  return node.rows.mergeDefaults(state, plan, toArray(before), toArray(after));
}

/** The input once new defaults have arrived: they fill whatever still equals the old ones. */
export function mergeDefaults(state: NodeState, plan: Plan, before: unknown, after: unknown): Data {
  const input: Data = {};
  for (const member of plan.members) {
    const { key, node } = member;
    if (node.type === 'button') continue;
    input[key] = mergeMember(state.child(key), member, own(before, key), own(after, key));
  }
  return input;
}
