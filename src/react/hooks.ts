import { useMemo } from 'react';
import { useForm } from 'react-hook-form';
import { useWatched } from '../drawing/use-watched.js';
import { draftOf, draftOfField } from '../engine/values.js';
import { useCommitEffect } from '../model/borrowed-react.js';
import { equal, ownAt } from '../model/data.js';
import type { Definition } from '../model/define-form.js';
import type { At } from '../model/infer.js';
import { NEXT } from '../mounted/activity.js';
import { holdsDefaultsBack } from '../mounted/engaged.js';
import { createHandle } from '../mounted/handle.js';
import type { FormHandle } from '../mounted/handle.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import { gates } from './gates.js';
import { mirrorErrors, resolverFor } from './hook-form-errors.js';
import { RecordGate } from './record-gate.js';
import { useFormOf } from './use-form-of.js';
import { useKept } from './use-kept.js';
import { useMountedForm } from './use-mounted-form.js';

/** The hook has to run again for either: to take the defaults, or to make a new form. */
function readStanding(mounted: MountedForm): boolean[] {
  return [holdsDefaultsBack(mounted), mounted.activity.isOutdated];
}

/**
 * A handle that reads and drives a form. Give it to `<BootstrapForm form>`.
 * The component that calls this does not render again as people type.
 */
export function useBootstrapForm<Of extends Definition>(
  definition: Of,
  options: {
    /** They may arrive late: untouched fields then take them, and edited ones stay. */
    defaultValues?: NoInfer<Of['~form']['defaults']> | null | undefined;
    /** Identifies the record. A new key starts afresh, with a handle of its own. */
    key?: string | number | bigint | null | undefined;
  } = {},
): FormHandle<Of> {
  const { defaultValues, key } = options;
  const [mounted, scope] = useMountedForm(definition, defaultValues, key ?? undefined);
  const [isHeldBack] = useWatched(readStanding, mounted);
  useCommitEffect(() => {
    if (!holdsDefaultsBack(mounted)) mounted.commit(scope, defaultValues);
  }, [mounted, scope, defaultValues, isHeldBack]);
  const resolver = useMemo(() => resolverFor(mounted), [mounted]);
  const hookForm = useForm({ formControl: mounted.editor.link.control, resolver });
  const handle = useKept(mounted, () => {
    gates.set(mounted, RecordGate);
    let mirrored = false;
    return createHandle(mounted, () => {
      // Only an app that looks at react-hook-form pays for copying the input and the errors to it.
      if (!mirrored) mirrorErrors(mounted);
      mirrored = true;
      return hookForm;
    });
  });
  return handle as FormHandle<Of>;
}

function fieldValue(mounted: MountedForm, path: string): unknown {
  const { root } = mounted.tree;
  if (root.form.adapter) return ownAt(draftOf(root), path);
  const field = root.find(path);
  return field && draftOfField(field);
}

/**
 * The value of one field, `nested` or `repeat`, as it is typed. It is `undefined` while the field is
 * hidden, disabled or unreadable. Only the calling component renders again.
 * Inside `<BootstrapForm>`, the definition can stand in for the handle.
 */
export function useFieldValue<Of extends Definition, Path extends Of['~form']['path']>(
  form: Of | FormHandle<Of>,
  name: Path,
): At<Of['~form']['draft'], Path> | undefined {
  return useWatched(fieldValue, useFormOf(form), name, equal) as
    At<Of['~form']['draft'], Path> | undefined;
}

/** What `useSubmitState` gives. */
type SubmitState = {
  /** Some field means something else than its default. */
  isDirty: boolean;
  isSubmitting: boolean;
  /** Submits since the last reset, refused ones included. */
  submitCount: number;
};

function submitState({ defaults, activity }: MountedForm): SubmitState {
  const { busyWith, submitCount } = activity;
  return {
    isDirty: defaults.isDirty,
    isSubmitting: busyWith !== undefined && busyWith !== NEXT,
    submitCount,
  };
}

/** Whether the form is changed or being submitted. Only the calling component renders again. */
export function useSubmitState(form: Definition): SubmitState {
  return useWatched(submitState, useFormOf(form));
}
