import { stateOf } from '../engine/node-state.js';
import type { NodeState } from '../engine/node-state.js';
import { isFixed } from '../model/control-node.js';
import { isRepeatMember } from '../model/plan.js';
import type { Plan, RepeatMember } from '../model/plan.js';

/** What the request has told beside the input. */
export interface Claims {
  /** For a row with no key: its place in the record, if that is not its place in the request. */
  origins: Map<NodeState, string>;
  /** The fields that the page did not offer. */
  unseen: Set<NodeState>;
  /** The fields that a patch does not name. */
  unchanged: Set<NodeState>;
}

/** The stored row of each posted one. No two get the same. */
function storedRows(
  member: RepeatMember,
  rows: readonly NodeState[],
  stored: readonly NodeState[],
  { origins }: Claims,
): (NodeState | undefined)[] {
  const idOf = (row: NodeState): string | undefined => member.node.rows.identify(row, member);
  const free = new Map(stored.map((row, at) => [idOf(row) ?? `#${at}`, row]));
  return rows.map((row, at) => {
    const mark = idOf(row) ?? `#${origins.get(row) ?? at}`;
    const found = free.get(mark);
    free.delete(mark);
    return found;
  });
}

/** Tells each field what the record holds for it, and gives that to those which nobody may edit. */
export function applyRecord(state: NodeState, plan: Plan, record: NodeState, claims: Claims): void {
  for (const member of plan.members) {
    const { node, key, plan: inside } = member;
    const [child, stored] = [state.child(key), record.child(key)];
    if (isFixed(node)) child.put(stored.input.value);
    else if (claims.unseen.has(child) || claims.unchanged.has(child))
      child.loadMember(member, stored.saveMember(member));
    child.saved.set(stored.saved.value);
    if (isRepeatMember(member)) {
      const rows = child.rows.value;
      storedRows(member, rows, stored.rows.value, claims).forEach((row, at) => {
        applyRecord(
          rows[at] as NodeState,
          member.plan,
          row ?? stateOf(member.plan, undefined),
          claims,
        );
      });
    } else if (inside) {
      applyRecord(child, inside, stored, claims);
    }
  }
}
