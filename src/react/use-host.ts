import { useEffect, useRef, useState, useTransition } from 'react';
import { useIsStatic } from '../drawing/use-watched.js';
import { Computed, watch } from '../engine/signals.js';
import { draftOf } from '../engine/values.js';
import { useCommitEffect } from '../model/borrowed-react.js';
import { equal } from '../model/data.js';
import type { Host } from '../mounted/host.js';
import type { MountedForm } from '../mounted/mounted-form.js';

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
  mounted: MountedForm,
  host: Host,
  result: unknown,
  defaultValues: unknown,
): void {
  const isStatic = useIsStatic();
  useState(() => {
    // Inside Suspense a form hydrates later than its handle, and still has to match the server.
    if (mounted.tree.live && !isStatic) return;
    mounted.page.connect(host);
    mounted.defaults.override(defaultValues);
    if (result) mounted.results.show(result);
  });
  useCommitEffect(() => mounted.defaults.override(defaultValues), [mounted, defaultValues]);
  useCommitEffect(() => mounted.results.take(result), [mounted, result]);
}

export function useOnChange(
  mounted: MountedForm,
  onChange: ((values: unknown) => void) | undefined,
): void {
  const latest = useRef(onChange);
  const wanted = !!onChange;
  useCommitEffect(() => {
    latest.current = onChange;
  });
  useCommitEffect(() => {
    if (!wanted) return;
    const draft = new Computed(() => draftOf(mounted.tree.root), equal);
    return watch(draft, (values) => latest.current?.(values));
  }, [mounted, wanted]);
}
