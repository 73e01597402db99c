import { useEffect, useRef, useTransition } from 'react';
import type { Host } from '../mounted/host.js';

/** Runs a submit in a transition, and follows it. */
export function useSubmitTransition(): NonNullable<Host['transition']> {
  const [isPending, startTransition] = useTransition();
  const onCommitted = useRef<() => void>(undefined);
  // Hiding or unmounting the form ends the wait too.
  useEffect(() => (isPending ? () => onCommitted.current?.() : undefined), [isPending]);
  return (work) =>
    new Promise((resolve) => {
      onCommitted.current = resolve;
      startTransition(work as () => void);
    });
}
