import { useEffect } from 'react';
import type { Store } from '../../state/store.js';
import type { Field } from '../../validation/field.js';
import { DEBOUNCE, settle } from '../../validation/settle.js';
import { useCommitEffect } from '../use-watched.js';

// These draw nothing. They sit inside a message, so a field without one pays for no effect.

interface AttendantProps {
  store: Store;
  field: Field;
}

/** Runs the async checks of a field once its `input` has stayed the same for a moment. */
export function Checker({ store, field, input }: AttendantProps & { input: object }): null {
  const { entry, path } = field;
  useEffect(() => {
    let wanted = true;
    // Looked up when due, so that a definition rebuilt on every render does not restart the wait.
    const latest = (): Field[] => (wanted ? [store.root.find(path) ?? []].flat() : []);
    const timer = setTimeout(() => void settle(latest), DEBOUNCE);
    return () => {
      const stays = latest().some((it) => it.entry === entry && it.active);
      wanted = false;
      clearTimeout(timer);
      // A submit may be waiting for the answer, but has no use for it once the field is gone.
      if (store.busy.value === undefined || !stays) entry.task?.controller.abort();
    };
  }, [input, store, path, entry]);
  return null;
}

/** Tells that a manual layout shows the error of a field, so the form errors need not. */
export function Outlet({ store, field: { entry } }: AttendantProps): null {
  // No effect runs on the server, so there the render has to tell.
  store.explained.add(entry);
  useCommitEffect(() => {
    const { strays } = store;
    if (strays.value.length) strays.set(strays.value.filter((it) => it.entry !== entry));
    return entry.addOutlet();
  }, [store, entry]);
  return null;
}
