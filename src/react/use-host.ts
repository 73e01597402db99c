import { useEffect, useRef, useState, useTransition } from 'react';
import { equal } from '../model/data.js';
import type { Host } from '../state/host.js';
import { showResult } from '../state/reports.js';
import type { Store } from '../state/store.js';
import { Computed, watch } from '../validation/signals.js';
import { draftOf } from '../validation/values.js';
import { useCommitEffect, useIsStatic } from './use-watched.js';

/** Runs a submit in a transition, and resolves once React has committed all that it started. */
export function useSubmitTransition(): NonNullable<Host['transition']> {
  const [isPending, startTransition] = useTransition();
  const finish = useRef<() => void>(undefined);
  useEffect(() => {
    if (!isPending) return;
    return () => finish.current?.();
  }, [isPending]);
  return (run) =>
    new Promise((resolve) => {
      finish.current = resolve;
      startTransition(run as () => void);
    });
}

/** Applies the `result` and `defaultValues` props. The first go into the server's HTML too. */
export function useGivenState(
  store: Store,
  host: Host,
  result: unknown,
  defaultValues: unknown,
): void {
  const isStatic = useIsStatic();
  useState(() => {
    // Inside Suspense a form hydrates later than its handle, and still has to match the server.
    if (store.live && !isStatic) return;
    store.connect(host);
    store.overrideDefaults(defaultValues);
    if (result) showResult(store, result);
  });
  useCommitEffect(() => store.overrideDefaults(defaultValues), [store, defaultValues]);
  useCommitEffect(() => {
    const same = store.awaitsResult ? Object.is : equal;
    if (!same(result ?? null, store.result ?? null)) showResult(store, result);
  }, [store, result]);
}

export function useOnChange(store: Store, onChange: ((values: never) => void) | undefined): void {
  const latest = useRef(onChange);
  const wanted = !!onChange;
  useCommitEffect(() => {
    latest.current = onChange;
  });
  useCommitEffect(() => {
    if (!wanted) return;
    const draft = new Computed(() => draftOf(store.committedRoot.get()), equal);
    return watch(draft, (values) => latest.current?.(values as never));
  }, [store, wanted]);
}
