'use client';

import { useMemo, useState } from 'react';
import { useForm } from 'react-hook-form';
import { equal, own } from '../model/data.js';
import type { Definition } from '../model/define-form.js';
import type { At } from '../model/infer.js';
import { draftOf, draftOfField } from '../validation/values.js';
import { createHandle, storeOf } from './handle.js';
import type { FormHandle } from './handle.js';
import { mirrorErrors, resolverFor } from './state/hook-form-errors.js';
import { NEXT } from './state/store.js';
import type { Store } from './state/store.js';
import { useWatched } from './state/use-watched.js';
import { useStore } from './use-store.js';

/**
 * A handle that reads and drives a form. Give it to `<BootstrapForm form>`.
 * The component that calls this does not render again as people type.
 */
export function useBootstrapForm<Of extends Definition>(
  definition: Of,
  options: {
    /** They may arrive late: untouched fields then take them, and edited ones stay. */
    defaultValues?: NoInfer<Of['~form']['defaults']> | null | undefined;
  } = {},
): FormHandle<Of> {
  const store = useStore(definition, options.defaultValues);
  const resolver = useMemo(() => resolverFor(store), [store]);
  const hookForm = useForm({ formControl: store.hookForm, resolver });
  const [handle] = useState(() => {
    let mirrored = false;
    return createHandle(store, () => {
      // Only an app that looks at react-hook-form pays for copying the errors to it.
      if (!mirrored) mirrorErrors(store);
      mirrored = true;
      return hookForm;
    });
  });
  return handle as FormHandle<Of>;
}

function requireStore(handle: object): Store {
  const store = storeOf(handle);
  if (!store) throw new Error('Expected the handle that useBootstrapForm() returns.');
  return store;
}

function fieldValue(store: Store, path: string): unknown {
  store.committedRoot.get();
  const { root } = store;
  if (root.form.adapter) return path.split('.').reduce<unknown>(own, draftOf(root));
  const field = root.find(path);
  return field && draftOfField(field);
}

/**
 * The value of one field, `nested` or `repeat`, as it is typed. It is `undefined` while the field is
 * hidden, disabled or unreadable. Only the calling component renders again.
 */
export function useFieldValue<Of extends Definition, Path extends Of['~form']['path']>(
  handle: FormHandle<Of>,
  name: Path,
): At<Of['~form']['draft'], Path> | undefined {
  return useWatched(fieldValue, requireStore(handle), name, equal) as never;
}

/** What `useSubmitState` gives. */
export interface SubmitState {
  /** The input differs from the defaults. */
  isDirty: boolean;
  isSubmitting: boolean;
  /** Submits since the last reset, refused ones included. */
  submitCount: number;
}

function submitState({ isDirty, busy, submitCount }: Store): SubmitState {
  const isSubmitting = busy.get() !== undefined && busy.get() !== NEXT;
  return { isDirty: isDirty.get(), isSubmitting, submitCount: submitCount.get() };
}

/** Whether the form is changed or being submitted. Only the calling component renders again. */
export function useSubmitState(handle: FormHandle): SubmitState {
  return useWatched(submitState, requireStore(handle));
}
