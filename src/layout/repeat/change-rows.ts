import type { RepeatField } from '../../engine/field.js';
import { NodeState } from '../../engine/node-state.js';
import { buildInput } from '../../model/input.js';
import { isRepeatMember } from '../../model/plan.js';
import type { Plan, RepeatMember } from '../../model/plan.js';
import { isRecordId } from './record-id.js';

export type RowChange = 'add' | 'remove' | 'up' | 'down' | 'duplicate';

export function canChangeRows(field: RepeatField, change: string, index: number): boolean {
  const { min = 0, max = Infinity, sortable = false, duplicable = false } = field.node.options;
  const count = field.scopes.length;
  if (change === 'add') return count < max;
  if (!field.scopes[index]) return false;
  if (change === 'duplicate') return duplicable && count < max;
  if (change === 'remove') return count > min;
  if (change === 'up') return sortable && index > 0;
  return change === 'down' && sortable && index < count - 1;
}

export function newRow({ plan }: RepeatMember): NodeState {
  const row = new NodeState();
  row.load(plan, buildInput(plan, {}));
  return row;
}

/** Copies what a person could have entered. What identifies a record, or is read-only, starts anew. */
function copyLevel(from: NodeState, to: NodeState, plan: Plan, key?: string): void {
  for (const member of plan.members) {
    const { node } = member;
    const [source, copy] = [from.child(member.key), to.child(member.key)];
    const identifies = node.name === key || isRecordId(member);
    if (isRepeatMember(member)) copy.setRows(source.rows.value.map((row) => copyRow(row, member)));
    else if (member.plan) copyLevel(source, copy, member.plan);
    else if (node.type === 'control' && !identifies && !node.options.readOnly)
      copy.put({ ...source.input.value });
  }
}

function copyRow(row: NodeState, member: RepeatMember): NodeState {
  const copy = newRow(member);
  copyLevel(row, copy, member.plan, member.node.options.key);
  return copy;
}

/** Adds, copies, removes or moves a row, if the options of the `repeat` allow it. */
export function changeRows(field: RepeatField, change: string, index: number): void {
  const { state, member } = field;
  if (!isRepeatMember(member) || !canChangeRows(field, change, index)) return;
  const rows = [...state.rows.value];
  if (change === 'add') {
    rows.push(newRow(member));
  } else if (change === 'duplicate') {
    rows.splice(index + 1, 0, copyRow(rows[index] as NodeState, member));
  } else {
    const taken = rows.splice(index, 1);
    if (change !== 'remove') rows.splice(index + (change === 'up' ? -1 : 1), 0, ...taken);
  }
  state.setRows(rows);
}
