import { checksAll, fieldsToCheck } from '../engine/actions.js';
import type { Action } from '../engine/actions.js';
import { isWaiting, settle } from '../engine/settle.js';
import { batch } from '../engine/signals.js';
import type { Run } from './activity.js';
import type { MountedForm } from './mounted-form.js';
import type { Reach } from './reports.js';

/** Shows the errors of the fields that an action checks, and tells whether there are none. */
export async function checkFields(
  { tree, activity, reports }: Pick<MountedForm, 'tree' | 'activity' | 'reports'>,
  action: Action,
  reach: Reach = 'focus',
): Promise<boolean> {
  const interrupted = activity.watchInterruptions();
  const failed = await settle(() => {
    if (interrupted()) return [];
    const fields = fieldsToCheck(tree.root, action, tree.progress);
    batch(() => fields.forEach(({ state }) => state.checked.set(true)));
    return fields;
  });
  if (failed.length) {
    const { root } = tree;
    const isWhole = action.kind === 'submit' && checksAll(action.button?.node);
    const early = isWhole && root.form.adapter?.earlyIssues?.(root);
    reports.refuse(early ? await early : [], reach);
  } else if (action.kind === 'submit') {
    // A button that checks only some fields would leave a running upload behind.
    await settle(() => tree.root.select(isWaiting));
  }
  return !failed.length && !interrupted();
}

/** Makes the form busy, with what the page holds now. */
export function beginChecks(
  { tree, activity, inputs }: Pick<MountedForm, 'tree' | 'activity' | 'inputs'>,
  task: string,
): Run {
  inputs.pullAll();
  // A check that threw gets another chance.
  for (const { state } of tree.root.select((field) => !!field.state.answer.value)) {
    if (state.answer.value?.verdict.issue?.phrase[0] === 'checkFailed') state.answer.set(undefined);
  }
  return activity.start(task);
}
