import type { UseFormReturn } from 'react-hook-form';
import type { Definition } from '../model/define-form.js';
import { unknownName } from '../model/errors.js';
import type { Errors } from '../model/errors.js';
import { submitButtons } from '../validation/actions.js';
import type { Field } from '../validation/field.js';
import { batch } from '../validation/signals.js';
import { draftOf } from '../validation/values.js';
import { focusField } from './focus.js';
import { issuesIn, report } from './reports.js';
import type { Store } from './store.js';
import { submit } from './submit.js';

/** Reads and drives a form from code. Its identity never changes. */
export interface FormHandle<Of extends Definition = Definition> {
  /** Exists in the types only. */
  readonly '~form': Of['~form'];
  /** The fields that currently read correctly, whether or not they pass their rules. */
  getValues(): Of['~form']['draft'];
  /** Changes the given fields and leaves the others. `null` empties one; rows are replaced whole. */
  setValues(values: Of['~form']['defaults']): void;
  /** Replaces the errors that came from outside. Each stays until its field changes. */
  setErrors(errors: Errors): void;
  /** Returns to the defaults, or to new ones, and clears the errors. */
  reset(defaultValues?: Of['~form']['defaults']): void;
  /** Submits, as the named button would. Resolves to whether it went through with no errors. */
  submit(submitter?: Of['~form']['path']): Promise<boolean>;
  /** Opens the step that holds a field, and focuses it. */
  focus(name: Of['~form']['path']): void;
  /** The react-hook-form instance. It holds the input as typed, not the values. */
  readonly hookForm: UseFormReturn;
}

const stores = new WeakMap<object, Store>();

export function storeOf(handle: object): Store | undefined {
  return stores.get(handle);
}

function fieldAt(store: Store, name: string): Field {
  return store.root.find(name) ?? unknownName(name);
}

export function createHandle(store: Store, hookForm: () => UseFormReturn): FormHandle {
  const handle: Omit<FormHandle, '~form'> = {
    getValues() {
      store.inputs.pullAll();
      return draftOf(store.root);
    },
    setValues: (values) => store.patch(values),
    setErrors(errors) {
      const issues = issuesIn(errors);
      batch(() => {
        store.clearReports();
        if (issues.length) report(store, issues, false);
      });
    },
    // `onClick={form.reset}` hands over an event, which is no set of defaults.
    reset: (values) => store.reset(isEvent(values) ? undefined : values),
    submit(name) {
      if (typeof name !== 'string') return submit(store);
      const button = submitButtons(store.root).find((it) => it.path === name);
      return submit(store, button ?? unknownName(name));
    },
    focus: (name) => focusField(store, fieldAt(store, name)),
    get hookForm() {
      return hookForm();
    },
  };
  stores.set(handle, store);
  return handle as FormHandle;
}

function isEvent(value: unknown): boolean {
  return (value as { nativeEvent?: unknown } | undefined)?.nativeEvent instanceof Event;
}
