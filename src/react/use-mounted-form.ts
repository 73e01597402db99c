import { createFormControl } from 'react-hook-form';
import type { Scope } from '../engine/scope.js';
import { lendReact } from '../model/borrowed-react.js';
import { formOf } from '../model/define-form.js';
import type { Definition } from '../model/define-form.js';
import { MountedForm } from '../mounted/mounted-form.js';
import { lentReact } from './lent-react.js';
import { useKept } from './use-kept.js';

/**
 * One mounted form for the life of a component, however often its definition is built again, and
 * the fields of that definition, for the caller to commit.
 */
export function useMountedForm(
  definition: Definition,
  defaultValues: unknown,
  key?: unknown,
): [MountedForm, Scope] {
  const form = formOf(definition);
  for (const lend of [lendReact, ...form.reactBorrowers]) lend(lentReact);
  const mounted = useKept(
    key,
    () => new MountedForm(form, defaultValues, createFormControl),
    ({ activity }) => activity.isOutdated,
  );
  return [mounted, mounted.tree.offer(form)];
}
