import { buildInput } from '../model/input.js';
import type { ButtonNode, Progress, RepeatNode } from '../model/nodes.js';
import type { Field } from './field.js';
import type { Scope } from './scope.js';

// What a press of a button means. The browser and the server both ask here.

export type ButtonField = Field<ButtonNode>;

export type Action = { kind: 'submit'; button?: ButtonField } | { kind: 'next' | 'back' | 'none' };

export type RowChange = 'add' | 'remove' | 'up' | 'down';

export function submitButtons(root: Scope): ButtonField[] {
  return root.select(
    ({ node }) => node.type === 'button' && node.kind === 'submit',
  ) as ButtonField[];
}

export function checksAll(button: ButtonNode | undefined): boolean {
  return (button?.options.validate ?? true) === true;
}

/** Enter means Next, or else the first button that submits the whole form. */
export function enterAction(root: Scope, { open, next }: Progress): Action {
  if (next !== undefined) return { kind: 'next' };
  const buttons = submitButtons(root).filter(({ member }) => (member.step ?? open) === open);
  const button = buttons.find(({ node }) => checksAll(node)) ?? buttons[0];
  return button?.disabled ? { kind: 'none' } : { kind: 'submit', button };
}

export function isCheckable(field: Field): boolean {
  return field.node.type !== 'button' && !field.disabled;
}

/** The fields that must pass for an action to go ahead. */
export function fieldsToCheck(root: Scope, action: Action, { open }: Progress): Field[] {
  if (action.kind === 'next')
    return root.select((it) => it.member.step === open && isCheckable(it));
  if (action.kind !== 'submit') return [];
  const { button } = action;
  const names = button?.node.options.validate ?? true;
  if (typeof names === 'boolean') return names ? root.select(isCheckable) : [];
  const fields = names.flatMap((name) => {
    const field = button?.scope.resolve(name);
    return field?.active ? [field, ...field.scopes.flatMap((row) => row.select(isCheckable))] : [];
  });
  return [...new Set(fields)];
}

export function canChangeRows(field: Field<RepeatNode>, change: RowChange, index: number): boolean {
  const { min = 0, max = Infinity, sortable = false } = field.node.options;
  const count = field.scopes.length;
  if (change === 'add') return count < max;
  if (!field.scopes[index]) return false;
  if (change === 'remove') return count > min;
  return sortable && (change === 'up' ? index > 0 : index < count - 1);
}

/** Adds, removes or moves a row, if the options of the `repeat` allow it. */
export function changeRows(field: Field<RepeatNode>, change: RowChange, index: number): void {
  const { entry, member } = field;
  if (!member.plan || !canChangeRows(field, change, index)) return;
  const rows = [...entry.rows.value];
  if (change === 'add') {
    const row = entry.createRow();
    row.load(member.plan, buildInput(member.plan, {}));
    rows.push(row);
  } else {
    const taken = rows.splice(index, 1);
    if (change !== 'remove') rows.splice(index + (change === 'up' ? -1 : 1), 0, ...taken);
  }
  entry.rearranged = true;
  entry.setRows(rows);
}
