import type { ButtonNode } from '../model/nodes.js';
import type { Progress, WantedStep } from '../model/plan.js';
import { isButtonField } from './field.js';
import type { ButtonField, Field } from './field.js';
import type { Scope } from './scope.js';

// What a press of a button means. The browser and the server both ask here.

export type Action =
  { kind: 'submit'; button?: ButtonField } | { kind: 'next' | 'back' | 'none'; step?: WantedStep };

export function submitButtons(root: Scope): ButtonField[] {
  return root.select(isButtonField).filter(({ node }) => node.submits);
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

/** Where a form stands. If the wanted step is skipped, the one after it opens. */
export function progressOf(root: Scope, wanted: WantedStep): Progress {
  return root.form.steps?.progress(root, wanted) ?? {};
}
