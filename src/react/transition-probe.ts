import { startTransition, useDeferredValue, useEffect, useState } from 'react';
import { useCommitEffect } from '../model/borrowed-react.js';
import { mayAnswerLater } from '../mounted/send.js';
import { probes } from '../mounted/submit.js';
import type { GateProps } from './gates.js';

/** React may not get to render, as in a hidden tree, or in version 19.0 while an action is pending. */
const LONGEST_PROBE = 1000;

interface Probe {
  resolve(isPending: boolean): void;
}

/**
 * Finds out whether an async action is pending, which React tells nobody. Such an action holds up
 * every transition, but not a deferred value, which otherwise comes no sooner.
 */
export function TransitionProbe({ mounted: { page } }: Pick<GateProps, 'mounted'>): null {
  const [inTransition, setInTransition] = useState<Probe>();
  const [asked, setAsked] = useState<Probe>();
  const deferred = useDeferredValue(asked);
  useEffect(() => deferred?.resolve(deferred !== inTransition), [deferred, inTransition]);
  useCommitEffect(() => {
    probes.set(page, () => {
      if (!mayAnswerLater(page.host)) return undefined;
      return new Promise((resolve) => {
        const probe = { resolve };
        startTransition(() => setInTransition(probe));
        // Outside the transition that the caller may be in.
        queueMicrotask(() => setAsked(probe));
        setTimeout(resolve, LONGEST_PROBE, true);
      });
    });
  }, [page]);
  return null;
}
