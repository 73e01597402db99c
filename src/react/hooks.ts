import { useContext, useMemo, useState } from 'react';
import { useForm } from 'react-hook-form';
import { equal, ownAt } from '../model/data.js';
import type { Definition } from '../model/define-form.js';
import type { At } from '../model/infer.js';
import { createHandle, storeOf } from '../state/handle.js';
import type { FormHandle } from '../state/handle.js';
import { NEXT } from '../state/store.js';
import type { Store } from '../state/store.js';
import { differs } from '../validation/defaults.js';
import { draftOf, draftOfField } from '../validation/values.js';
import { mirrorErrors, resolverFor } from './hook-form-errors.js';
import { PlaceContext } from './place-context.js';
import { useStore } from './use-store.js';
import { useWatched } from './use-watched.js';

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

/** A definition stands for the form that the component is inside. */
function useStoreOf(form: Definition): Store {
  const around = useContext(PlaceContext);
  const store = storeOf(form) ?? around?.store;
  if (!store) throw new Error('Outside <BootstrapForm>, give the handle from useBootstrapForm().');
  return store;
}

function fieldValue(store: Store, path: string): unknown {
  store.committedRoot.get();
  const { root } = store;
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
  return useWatched(fieldValue, useStoreOf(form), name, equal) as never;
}

/** What `useSubmitState` gives. */
type SubmitState = {
  /** Some field means something else than its default. */
  isDirty: boolean;
  isSubmitting: boolean;
  /** Submits since the last reset, refused ones included. */
  submitCount: number;
};

function submitState({ committedRoot, defaults, busy, submitCount }: Store): SubmitState {
  const { entry, plan } = committedRoot.get();
  const isSubmitting = busy.get() !== undefined && busy.get() !== NEXT;
  return {
    isDirty: differs(entry, plan, defaults.get()),
    isSubmitting,
    submitCount: submitCount.get(),
  };
}

/** Whether the form is changed or being submitted. Only the calling component renders again. */
export function useSubmitState(form: Definition): SubmitState {
  return useWatched(submitState, useStoreOf(form));
}
