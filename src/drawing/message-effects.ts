import type { Field } from '../engine/field.js';
import { DEBOUNCE, settle } from '../engine/settle.js';
import { useCommitEffect, useEffect } from '../model/borrowed-react.js';
import type { MountedForm } from '../mounted/mounted-form.js';

// These draw nothing. They sit inside a message, so a field without one pays for no effect.

interface EffectProps {
  mounted: MountedForm;
  field: Field;
}

/** Runs the async checks of a field once its `input` has stayed the same for a moment. */
export function RunAsyncChecks({ mounted, field, input }: EffectProps & { input: object }): null {
  const { state, path } = field;
  useEffect(() => {
    let wanted = true;
    // Looked up when due, so that a definition rebuilt on every render does not restart the wait.
    const latest = (): Field[] => (wanted ? [mounted.tree.root.find(path) ?? []].flat() : []);
    const timer = setTimeout(() => void settle(latest), DEBOUNCE);
    return () => {
      const stays = latest().some((it) => it.state === state && it.active);
      wanted = false;
      clearTimeout(timer);
      // A submit may be waiting for the answer, but has no use for it once the field is gone.
      if (mounted.activity.busyWith === undefined || !stays) state.task?.controller.abort();
    };
  }, [input, mounted, path, state]);
  return null;
}

/** Tells that a manual layout shows the error of a field, so the form errors need not. */
export function NoteErrorPlace({ mounted: { reports }, field: { state } }: EffectProps): null {
  reports.places.noteRendered(state);
  useCommitEffect(() => reports.places.add(state), [reports, state]);
  return null;
}
