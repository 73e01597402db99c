import { get, set } from 'react-hook-form';
import type { FieldError, FieldErrors, Resolver } from 'react-hook-form';
import { isCheckable } from '../engine/actions.js';
import type { Field } from '../engine/field.js';
import { messageOf } from '../engine/messages.js';
import { settle } from '../engine/settle.js';
import { invalidFields, shownIssues } from '../engine/shown-issues.js';
import { batch, Computed, watch } from '../engine/signals.js';
import { conclude } from '../engine/values.js';
import type { Issue } from '../i18n/issue.js';
import * as phrases from '../i18n/phrases.js';
import { plainText } from '../i18n/text.js';
import { equal } from '../model/data.js';
import type { MountedForm } from '../mounted/mounted-form.js';

// Errors live in the fields' state, because react-hook-form's tree cannot hold a field named `type` or
// `root` safely and copies itself for each one set. This keeps `hookForm` truthful all the same.

const FROM_RULES = 'rules';

function errorOf(
  { page: { host } }: MountedForm,
  field: Field | undefined,
  issue: Issue,
): FieldError {
  return { type: FROM_RULES, message: plainText(messageOf(issue, field, host)) };
}

/** Lets `trigger`, `handleSubmit` and `isValid` of react-hook-form use the form's own rules. */
export function resolverFor(mounted: MountedForm): Resolver {
  return async () => {
    const errors: FieldErrors = {};
    const failed = await settle(() => mounted.tree.root.select(isCheckable));
    for (const field of failed) {
      set(errors, field.inputPath, errorOf(mounted, field, field.verdict.issue as Issue));
    }
    const outcome = failed.length ? { issues: [] } : await conclude(mounted.tree.root);
    if ('values' in outcome) return { values: outcome.values, errors: {} };
    for (const [path, issue] of outcome.issues) {
      const field = path === undefined ? undefined : mounted.tree.root.find(path);
      set(errors, field?.inputPath ?? 'root', {
        ...errorOf(mounted, field, issue),
        type: 'validate',
      });
    }
    return { values: {}, errors };
  };
}

/** Copies the shown errors to react-hook-form, and shows those that are set or cleared there. */
export function mirrorErrors(mounted: MountedForm): void {
  const { link } = mounted.editor;
  const { hookForm } = link;
  let mirrored = new Map<string, string | undefined>();
  let mirroring = false;

  const shown = new Computed(() => {
    return new Map(
      invalidFields(mounted.tree.root).map((field) => [
        field.inputPath,
        errorOf(mounted, field, shownIssues(field)?.[0] as Issue).message,
      ]),
    );
  }, equal);

  function copy(): void {
    const messages = shown.get();
    const gone = [...mirrored.keys()].filter((path) => !messages.has(path));
    mirroring = true;
    if (gone.length) hookForm.clearErrors(gone);
    for (const [path, message] of messages) {
      if (mirrored.get(path) !== message) hookForm.setError(path, { type: FROM_RULES, message });
    }
    mirroring = false;
    mirrored = new Map(messages);
  }

  function adopt(field: Field, errors: unknown): void {
    const { state, inputPath } = field;
    const { type, message } = (get(errors, inputPath) ?? {}) as Partial<FieldError>;
    if (typeof type !== 'string' && typeof message !== 'string') {
      if (!mirrored.has(inputPath)) return;
      state.checked.set(false);
      state.external.set(undefined);
    } else if (message !== mirrored.get(inputPath) || !mirrored.has(inputPath)) {
      if (type === FROM_RULES) state.checked.set(true);
      else state.external.set([{ phrase: phrases.invalid, message }]);
      mirrored.set(inputPath, message);
    }
  }

  watch(shown, copy);
  // This may start during a render, which must not update other components.
  queueMicrotask(copy);
  hookForm.subscribe({
    formState: { errors: true },
    callback({ errors }) {
      if (mirroring) return;
      // useFieldArray tells of the moved errors before it tells of the moved rows.
      link.catchUp();
      batch(() => mounted.tree.root.select(isCheckable).forEach((field) => adopt(field, errors)));
    },
  });
}
