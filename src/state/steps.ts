import { batch } from '../validation/signals.js';
import { progressOf } from '../validation/steps.js';
import { begin, checkFields } from './checks.js';
import { focusPart } from './focus.js';
import { NEXT } from './store.js';
import type { Store } from './store.js';

export const stepId = (index: number | undefined): string => `_step${index}`;

export async function changeStep(store: Store, kind: 'next' | 'back'): Promise<void> {
  const busy = store.busy.value;
  // Back does not wait for the checks of a Next.
  if (busy !== undefined && !(kind === 'back' && busy === NEXT)) return;
  if (kind === 'next') {
    const { interruptions } = store;
    batch(() => begin(store, NEXT));
    const passed = await checkFields(store, { kind });
    if (store.interruptions !== interruptions) return;
    if (!passed) return store.busy.set(undefined);
  } else {
    store.interruptions++;
  }
  const { open = 0, next, previous } = progressOf(store.root, store.step.value);
  const step = (kind === 'next' ? next : previous) ?? open;
  batch(() => {
    store.busy.set(undefined);
    store.step.set(step);
    store.failed.set(false);
    store.afterCommit.set(() => focusPart(store, stepId(step)));
  });
}
