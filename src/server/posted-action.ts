import { enterAction } from '../engine/actions.js';
import type { Action } from '../engine/actions.js';
import { isButtonField, isRepeat } from '../engine/field.js';
import type { ButtonField } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import type { Progress } from '../model/plan.js';
import { INTENT } from '../model/posting.js';
import { enforce } from './limits.js';
import type { Limits } from './limits.js';
import { textAt } from './posted.js';
import type { Posted } from './posted.js';

function isPosted(posted: Posted, path: string): boolean {
  const parts = path.split('.');
  return !!parts.reduce<Posted | undefined>((node, part) => node?.children?.get(part), posted);
}

/** The hidden ones too, unless something visible has their name. */
function submitButtonsIn(scope: Scope): ButtonField[] {
  return scope.fields.flatMap((field) => {
    if (!isButtonField(field)) return field.scopes.flatMap(submitButtonsIn);
    return field.node.submits && scope.find(field.node.name) === field ? field : [];
  });
}

function changeRowsAsAsked(root: Scope, intent: string, limits: Limits): void {
  const [, change = '', index, path = ''] = /^([a-z]+):(\d+):(.{1,1000})$/.exec(intent) ?? [];
  const field = root.find(path);
  if (!field || !isRepeat(field) || !field.visible) return;
  field.node.rows.change(field, change, Number(index));
  const rows = root.select((it) => it.member === field.member).flatMap((it) => it.scopes);
  enforce(limits, 'rows', rows.length);
}

/** Tells which button sent the request. A change of rows is made here, and leaves nothing to do. */
export function takeAction(
  root: Scope,
  posted: Posted,
  progress: Progress,
  limits: Limits,
): Action {
  const intent = textAt(posted, INTENT);
  if (!intent) {
    const pressed = submitButtonsIn(root).filter((it) => isPosted(posted, it.path));
    return { kind: 'submit', button: pressed.find((it) => !it.active) ?? pressed[0] };
  }
  if (intent === 'enter') return enterAction(root, progress);
  if (intent === 'next' || intent === 'back') return { kind: intent };
  const [, index, returnTo] = /^step:(\d{1,4}):(\d{0,4})$/.exec(intent) ?? [];
  if (Number(index) < Number(progress.open)) {
    return {
      kind: 'back',
      step: { index: Number(index), returnTo: Number(returnTo) || undefined },
    };
  }
  changeRowsAsAsked(root, intent, limits);
  return { kind: 'none' };
}
