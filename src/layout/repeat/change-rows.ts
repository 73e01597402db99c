import type { RepeatField } from '../../engine/field.js';
import { NodeState } from '../../engine/node-state.js';
import { buildInput } from '../../model/input.js';

export type RowChange = 'add' | 'remove' | 'up' | 'down';

export function canChangeRows(field: RepeatField, change: string, index: number): boolean {
  const { min = 0, max = Infinity, sortable = false } = field.node.options;
  const count = field.scopes.length;
  if (change === 'add') return count < max;
  if (!field.scopes[index]) return false;
  if (change === 'remove') return count > min;
  if (change === 'up') return sortable && index > 0;
  return change === 'down' && sortable && index < count - 1;
}

/** Adds, removes or moves a row, if the options of the `repeat` allow it. */
export function changeRows(field: RepeatField, change: string, index: number): void {
  const { state, member } = field;
  if (!member.plan || !canChangeRows(field, change, index)) return;
  const rows = [...state.rows.value];
  if (change === 'add') {
    const row = new NodeState();
    row.load(member.plan, buildInput(member.plan, {}));
    rows.push(row);
  } else {
    const taken = rows.splice(index, 1);
    if (change !== 'remove') rows.splice(index + (change === 'up' ? -1 : 1), 0, ...taken);
  }
  state.setRows(rows);
}
