import { fieldsToCheck } from '../validation/actions.js';
import type { Action } from '../validation/actions.js';
import { settle } from '../validation/settle.js';
import { batch } from '../validation/signals.js';
import { progressOf } from '../validation/steps.js';
import { report } from './reports.js';
import type { Store } from './store.js';

/** Shows the errors of the fields that an action checks, and tells whether there are none. */
export async function checkFields(store: Store, action: Action): Promise<boolean> {
  const { interruptions } = store;
  const failed = await settle(() => {
    if (store.interruptions !== interruptions) return [];
    const fields = fieldsToCheck(store.root, action, progressOf(store.root, store.step.value));
    batch(() => fields.forEach(({ entry }) => entry.checked.set(true)));
    return fields;
  });
  if (failed.length) report(store, [], true);
  return !failed.length && store.interruptions === interruptions;
}

export function begin(store: Store, busy: string): void {
  store.inputs.pullAll();
  store.busy.set(busy);
  // A check that threw gets another chance.
  for (const { entry } of store.root.select((field) => !!field.entry.answer.value)) {
    if (entry.answer.value?.verdict.issue?.phrase[0] === 'checkFailed') entry.answer.set(undefined);
  }
}
