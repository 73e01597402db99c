import type { UseFormReturn } from 'react-hook-form';
import { submitButtons } from '../engine/actions.js';
import { batch } from '../engine/signals.js';
import { draftOf } from '../engine/values.js';
import { isObject, own } from '../model/data.js';
import type { Definition } from '../model/define-form.js';
import { unknownName } from '../model/errors.js';
import type { Errors } from '../model/errors.js';
import type { MountedForm } from './mounted-form.js';
import { issuesIn } from './results.js';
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

const mountedForms = new WeakMap<object, MountedForm>();

/** The form behind a handle. A definition has none. */
export function mountedFormOf(handle: object): MountedForm | undefined {
  return mountedForms.get(handle);
}

export function createHandle(mounted: MountedForm, hookForm: () => UseFormReturn): FormHandle {
  const { tree, editor, inputs, reports, focus } = mounted;
  const handle: Omit<FormHandle, '~form'> = {
    getValues() {
      inputs.pullAll();
      return draftOf(tree.root);
    },
    setValues: (values) => editor.setValues(values),
    setErrors(errors) {
      const issues = issuesIn(errors);
      batch(() => {
        reports.clear();
        if (issues.length) reports.refuse(issues, 'page');
      });
    },
    // `onClick={form.reset}` hands over an event, which is no set of defaults.
    reset: (values) => mounted.reset(isEvent(values) ? undefined : values),
    submit(name) {
      if (typeof name !== 'string') return submit(mounted);
      const button = submitButtons(tree.root).find((it) => it.path === name);
      return submit(mounted, button ?? unknownName(name));
    },
    focus: (name) => focus.field(tree.root.find(name) ?? unknownName(name)),
    get hookForm() {
      return hookForm();
    },
  };
  mountedForms.set(handle, mounted);
  return handle as FormHandle;
}

function isEvent(value: unknown): boolean {
  return isObject(own(value, 'nativeEvent'));
}
