import type { UseFormReturn } from 'react-hook-form';
import { submitButtons } from '../engine/actions.js';
import type { Field } from '../engine/field.js';
import { batch } from '../engine/signals.js';
import { drafted, draftOf } from '../engine/values.js';
import { isObject, own } from '../model/data.js';
import type { Definition } from '../model/define-form.js';
import { unknownName } from '../model/errors.js';
import type { NestedErrors } from '../model/errors.js';
import type { At, Erasable } from '../model/infer.js';
import type { MountedForm } from './mounted-form.js';
import { issuesIn } from './results.js';
import { submit } from './submit.js';

/** Reads and drives a form from code. Its identity changes only with a new `key`. */
export interface FormHandle<Of extends Definition = Definition> {
  /** Exists in the types only. */
  readonly '~form': Of['~form'];
  /** Exists in the types only. It has TypeScript compare two handles member by member. */
  readonly '~of'?: Required<Of>;
  /** The fields that currently read correctly, whether or not they pass their rules. */
  getValues(): Of['~form']['draft'];
  /** Changes the given fields and leaves the others. `null` empties one; rows are replaced whole. */
  setValues(values: Of['~form']['defaults']): void;
  /** Changes one field, `nested` or `repeat`, by its dotted path. */
  setValue<Path extends Of['~form']['path']>(
    path: Path,
    value: NoInfer<At<Of['~form']['defaults'], Path>>,
  ): void;
  /** What means something else than the defaults now, as a JSON merge patch. */
  getChanges(): Erasable<Of['~form']['draft']>;
  /** Whether any field means something else than its default. It answers with no render between. */
  isDirty(): boolean;
  /**
   * Makes the saved record the defaults. What was sent takes its values, new ids included, and what
   * was typed since stays. Without a record, what was sent stands for it.
   */
  markSaved(saved?: Of['~form']['defaults']): void;
  /** Replaces the errors that came from outside. Each stays until its field changes. */
  setErrors(errors: NestedErrors): void;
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
  const { tree, editor, inputs, defaults, reports, focus } = mounted;
  const fieldAt = (path: string): Field => tree.root.find(path) ?? unknownName(path);
  const handle: Omit<FormHandle, '~form'> = {
    getValues() {
      inputs.pullAll();
      return draftOf(tree.root);
    },
    setValues(values) {
      const { root } = tree;
      editor.patch(root, root.form.adapter?.toPatch?.(root, values)?.[1] ?? tree.adapt(values));
    },
    setValue(path, value) {
      const field = fieldAt(path);
      const { root } = tree;
      const patch = root.form.adapter?.toPatch?.(root, value ?? null, path);
      if (patch) return editor.patch(...patch, path);
      const given = root.form.adapter?.toControl(field, root, value ?? null) ?? value ?? null;
      editor.patch(field.scope, { [field.node.name]: given }, path);
    },
    getChanges() {
      inputs.pullAll();
      return defaults.changes(drafted);
    },
    isDirty() {
      inputs.pullAll();
      return defaults.hasUnsaved;
    },
    markSaved: (saved) => defaults.markSaved(unlessEvent(saved) ?? undefined),
    setErrors(errors) {
      const issues = issuesIn(errors);
      batch(() => {
        reports.clear();
        if (issues.length) reports.refuse(issues, 'page');
      });
    },
    reset: (values) => mounted.reset('code', unlessEvent(values)),
    submit(name) {
      if (typeof name !== 'string') return submit(mounted, undefined, undefined, 'code');
      const button = submitButtons(tree.root).find((it) => it.path === name);
      return submit(mounted, button ?? unknownName(name), undefined, 'code');
    },
    focus: (name) => focus.field(fieldAt(name)),
    get hookForm() {
      return hookForm();
    },
  };
  mountedForms.set(handle, mounted);
  return handle as FormHandle;
}

/** `onClick={form.reset}` hands over an event, which is no record. */
function unlessEvent(value: unknown): unknown {
  return isObject(own(value, 'nativeEvent')) ? undefined : value;
}
