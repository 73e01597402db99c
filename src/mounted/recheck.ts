import { DEBOUNCE } from '../engine/settle.js';
import { batch, Computed, watch } from '../engine/signals.js';
import { conclude, passedOf } from '../engine/values.js';
import { equal } from '../model/data.js';
import type { Reports } from './reports.js';
import type { Tree } from './tree.js';

/** The whole-form checks may read any field, so their errors follow every change until they clear. */
export function recheckOnChange(tree: Tree, reports: Reports): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;
  const values = new Computed(() => passedOf(tree.root), equal);
  const unwatch = watch(values, () => {
    clearTimeout(timer);
    timer = setTimeout(() => void recheck().catch(console.error), DEBOUNCE);
  });

  function stop(): void {
    unwatch();
    clearTimeout(timer);
    stopped = true;
  }

  async function recheck(): Promise<void> {
    if (tree.root.select(({ verdict }) => !!(verdict.issue ?? verdict.pending)).length) return;
    const checked = values.get();
    const outcome = await conclude(tree.root);
    if (stopped || values.get() !== checked) return;
    batch(() => {
      reports.clear();
      if ('values' in outcome) return;
      reports.refuse(outcome.issues, 'messages');
      recheckOnChange(tree, reports);
    });
  }

  reports.whenCleared(stop);
}
