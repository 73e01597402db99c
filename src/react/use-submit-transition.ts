import {
  startTransition,
  useDeferredValue,
  useEffect,
  useRef,
  useState,
  useTransition,
} from 'react';
import type { Transitions } from '../mounted/host.js';

/** React may be unable to render, as in a hidden tree. */
const LONGEST_PROBE = 1000;

/** Runs a submit in a transition, and follows it. */
export function useSubmitTransition(): Transitions {
  const [isPending, startOwn] = useTransition();
  const onCommitted = useRef<() => void>(undefined);
  // Hiding or unmounting the form ends the wait too.
  useEffect(() => (isPending ? () => onCommitted.current?.() : undefined), [isPending]);

  // A pending action holds every transition up, but not a deferred value, which comes no sooner.
  type Probe = { resolve: (isHeld: boolean) => void } | undefined;
  const [inTransition, setInTransition] = useState<Probe>();
  const [asked, setAsked] = useState<Probe>();
  const deferred = useDeferredValue(asked);
  useEffect(() => deferred?.resolve(deferred !== inTransition), [deferred, inTransition]);

  return {
    run: (work) =>
      new Promise((resolve) => {
        onCommitted.current = resolve;
        startOwn(work as () => void);
      }),
    areHeld: () =>
      new Promise((resolve) => {
        const probe = { resolve };
        startTransition(() => setInTransition(probe));
        // Outside the transition that the caller may be in.
        queueMicrotask(() => setAsked(probe));
        setTimeout(resolve, LONGEST_PROBE, true);
      }),
  };
}
