import { defaultLocale } from '../i18n/default-locale.js';
import { equal, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { ControlNode } from '../model/nodes.js';
import type { Member, Plan } from '../model/plan.js';
import { rowsOf } from './entry.js';
import type { Entry, Input } from './entry.js';

/** So that the text "7 " and the default 7 are the same, and so are ticks made in another order. */
function meaningOf(
  node: ControlNode,
  { value = node.options.defaultValue, typedIn }: Input,
): unknown {
  const asTyped = typedIn && node.shape === 'text' && typeof value === 'string';
  const input = asTyped ? value : node.write(value, defaultLocale);
  if (node.shape === 'choices') return [...(input as string[])].sort();
  if (node.shape !== 'text') return input;
  const reading = node.read(input as never, asTyped ? typedIn : defaultLocale, []);
  return reading.issue ? [input] : reading.value;
}

function memberDiffers(entry: Entry, { node, plan }: Member, given: unknown): boolean {
  if (node.type === 'control') {
    return !equal(meaningOf(node, entry.input.get()), meaningOf(node, { value: given }));
  }
  if (!plan) return false;
  if (node.type === 'nested') return differs(entry, plan, given);
  return rowsOf(node).differ(entry, plan, toArray(given));
}

/** Whether the entries of a level mean something else than some input does. */
export function differs(entry: Entry, plan: Plan, input: unknown): boolean {
  return plan.members.some((it) => memberDiffers(entry.child(it.key), it, own(input, it.key)));
}

function mergeMember(entry: Entry, member: Member, before: unknown, after: unknown): unknown {
  const { node, plan } = member;
  if (plan && node.type === 'nested') return mergeDefaults(entry, plan, before, after);
  if (node.type === 'control' && node.shape !== entry.shape) return after;
  const current = entry.saveMember(member);
  // Text that means the new default already stays as typed: the person may be in the middle of it.
  if (current !== undefined && !memberDiffers(entry, member, after)) return current;
  if (current === undefined || !memberDiffers(entry, member, before)) return after;
  if (!plan || entry.rearranged) return current;
  return rowsOf(node).mergeDefaults(entry, plan, toArray(before), toArray(after));
}

/** The input once new defaults have arrived: they fill whatever still equals the old ones. */
export function mergeDefaults(entry: Entry, plan: Plan, before: unknown, after: unknown): Data {
  const input: Data = {};
  for (const member of plan.members) {
    const { key, node } = member;
    if (node.type === 'button') continue;
    input[key] = mergeMember(entry.child(key), member, own(before, key), own(after, key));
  }
  return input;
}
