import { useEffect, useRef, useState } from 'react';
import type { Definition } from '../model/define-form.js';
import { autosave } from '../mounted/autosave.js';
import type { AutosaveStatus } from '../mounted/autosave.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import { useFormOf } from './use-form-of.js';

/** What `useAutosave` takes. */
interface AutosaveOptions {
  /**
   * How long editing has to pause, in milliseconds.
   * @default 1000
   */
  delay?: number | undefined;
}

/**
 * Submits the form whenever editing pauses, and marks what went through as saved. A change made
 * during a save is sent by the next. It never moves the focus.
 */
export function useAutosave(
  form: Definition,
  { delay = 1000 }: AutosaveOptions = {},
): { status: AutosaveStatus } {
  const mounted = useFormOf(form);
  const [told, setTold] = useState<{ of: MountedForm; status: AutosaveStatus }>();
  const latestDelay = useRef(delay);
  useEffect(() => {
    latestDelay.current = delay;
  });
  useEffect(() => {
    let stopped = false;
    const stop = autosave(
      mounted,
      () => latestDelay.current,
      (status) => {
        if (!stopped)
          setTold((old) =>
            old?.of === mounted && old.status === status ? old : { of: mounted, status },
          );
      },
    );
    return () => {
      stopped = true;
      stop();
    };
  }, [mounted]);
  return { status: told?.of === mounted ? told.status : 'idle' };
}
