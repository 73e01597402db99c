import { useEffect, useRef, useState, useTransition } from 'react';
import type { Host } from '../mounted/host.js';

/** Runs a submit in a transition, and follows it. */
export function useSubmitTransition(): NonNullable<Host['transition']> {
  const [isPending, startTransition] = useTransition();
  const onCommitted = useRef<() => void>(undefined);
  // Hiding or unmounting the form ends the wait too.
  useEffect(() => (isPending ? () => onCommitted.current?.() : undefined), [isPending]);

  // An update made in the caller's transition is not on the page when a later, ordinary one is.
  const [called, setCalled] = useState<object>();
  const [asked, setAsked] = useState<{ call: object; onHeld: () => void }>();
  useEffect(() => {
    if (asked && asked.call !== called) asked.onHeld();
  }, [asked, called]);

  return (run) => {
    const call = {};
    setCalled(call);
    return {
      committed: new Promise((resolve) => {
        onCommitted.current = resolve;
        startTransition(run as () => void);
      }),
      heldByCaller: () => new Promise((onHeld) => setAsked({ call, onHeld })),
    };
  };
}
