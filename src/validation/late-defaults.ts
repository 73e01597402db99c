import { equal, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Member, Plan } from '../model/plan.js';
import type { Entry } from './entry.js';

function mergeMember(entry: Entry, member: Member, before: unknown, after: unknown): unknown {
  const { node, plan } = member;
  if (plan && node.type === 'nested') return mergeDefaults(entry, plan, before, after);
  const current = entry.saveMember(member);
  if (current === undefined || equal(current, before)) return after;
  if (!plan || entry.rearranged) return current;

  const [oldRows, newRows] = [toArray(before), toArray(after)];
  const merged = entry.rows.value.flatMap((row, index) => {
    if (index < newRows.length) return mergeDefaults(row, plan, oldRows[index], newRows[index]);
    const input = row.save(plan);
    return equal(input, oldRows[index]) ? [] : input;
  });
  return [...merged, ...newRows.slice(oldRows.length)];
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
