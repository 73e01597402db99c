import { createElement, forwardRef, useState } from 'react';
import type { ReactNode, Ref, RefAttributes } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { useCommitEffect } from '../model/borrowed-react.js';
import type { Definition } from '../model/define-form.js';
import { createHandle, mountedFormOf } from '../mounted/handle.js';
import type { FormHandle } from '../mounted/handle.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import { FormElement } from './form-element.js';
import type { FormElementProps } from './form-element.js';
import { gates } from './gates.js';
import type { BootstrapFormProps } from './props.js';
import { useMountedForm } from './use-mounted-form.js';

type OwnFormProps = Pick<FormElementProps, 'formRef' | 'props'> & { definition: Definition };

/** `formState` needs react-hook-form's `useForm`, which only `useBootstrapForm` brings along. */
function withoutFormState({ editor }: MountedForm): UseFormReturn {
  return Object.defineProperty({ ...editor.link.hookForm } as UseFormReturn, 'formState', {
    get() {
      throw new Error('hookForm.formState needs a handle from useBootstrapForm().');
    },
  });
}

/** A form that was given a definition keeps its state itself. */
function OwnForm({
  definition,
  formRef,
  props: { defaultValues, ...props },
}: OwnFormProps): ReactNode {
  const [mounted, scope] = useMountedForm(definition, defaultValues);
  useCommitEffect(() => mounted.commit(scope, defaultValues), [mounted, scope, defaultValues]);
  const [handle] = useState(() => createHandle(mounted, () => withoutFormState(mounted)));
  return <FormElement {...{ mounted, handle, formRef, props }} />;
}

function Form({ form, ...props }: BootstrapFormProps, formRef: Ref<HTMLFormElement>): ReactNode {
  const mounted = mountedFormOf(form);
  if (!mounted) return <OwnForm definition={form} formRef={formRef} props={props} />;
  const gate = gates.get(mounted);
  const children = (reactKey?: unknown): ReactNode => (
    <FormElement handle={form as FormHandle} {...{ mounted, formRef, props, reactKey }} />
  );
  // Another handle is another form, which starts with inputs of its own.
  return gate
    ? createElement(gate, { key: mounted.tree.state.key, mounted, children })
    : children();
}

/** Draws a form definition in Bootstrap's markup, validates it, and submits typed values. */
export const BootstrapForm = /* @__PURE__ */ forwardRef(Form) as <Of extends Definition>(
  props: BootstrapFormProps<Of> & RefAttributes<HTMLFormElement>,
) => ReactNode;
