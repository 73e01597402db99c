import { equal } from '../model/data.js';
import { DEBOUNCE } from '../validation/settle.js';
import { batch, Computed, watch } from '../validation/signals.js';
import { conclude, passedOf } from '../validation/values.js';
import { attach, findStrays } from './reports.js';
import type { Store } from './store.js';

/** The whole-form checks may read any field, so their errors follow every change until they clear. */
export function recheckOnChange(store: Store): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const values = new Computed(() => passedOf(store.committedRoot.get()), equal);
  const unwatch = watch(values, () => {
    clearTimeout(timer);
    timer = setTimeout(() => void recheck().catch(console.error), DEBOUNCE);
  });

  function stop(): void {
    unwatch();
    clearTimeout(timer);
    store.stopRechecks = undefined;
  }

  async function recheck(): Promise<void> {
    if (store.root.select(({ verdict }) => !!(verdict.issue ?? verdict.pending)).length) return;
    const checked = values.get();
    const outcome = await conclude(store.root);
    if (store.stopRechecks !== stop || values.get() !== checked) return;
    batch(() => {
      store.clearReports();
      if ('values' in outcome) return;
      for (const issue of outcome.issues) attach(store, issue);
      findStrays(store);
      recheckOnChange(store);
    });
  }

  store.stopRechecks = stop;
}
