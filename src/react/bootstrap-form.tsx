import { forwardRef, useState } from 'react';
import type { ReactNode, Ref, RefAttributes } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import type { Definition } from '../model/define-form.js';
import { createHandle, storeOf } from '../state/handle.js';
import type { FormHandle } from '../state/handle.js';
import type { Store } from '../state/store.js';
import { FormElement } from './form-element.js';
import type { FormElementProps } from './form-element.js';
import type { BootstrapFormProps } from './props.js';
import { useStore } from './use-store.js';

type OwnFormProps = Pick<FormElementProps, 'formRef' | 'props'> & { definition: Definition };

/** `formState` needs react-hook-form's `useForm`, which only `useBootstrapForm` brings along. */
function withoutFormState({ hookForm }: Store): UseFormReturn {
  return Object.defineProperty({ ...hookForm } as UseFormReturn, 'formState', {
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
  const store = useStore(definition, defaultValues);
  const [handle] = useState(() => createHandle(store, () => withoutFormState(store)));
  return <FormElement {...{ store, handle, formRef, props }} />;
}

function Form({ form, ...props }: BootstrapFormProps, formRef: Ref<HTMLFormElement>): ReactNode {
  const store = storeOf(form);
  if (!store) return <OwnForm definition={form} formRef={formRef} props={props} />;
  // Another handle is another form, which starts with inputs of its own.
  return (
    <FormElement
      key={store.root.entry.key}
      handle={form as FormHandle}
      {...{ store, formRef, props }}
    />
  );
}

/** Draws a form definition in Bootstrap's markup, validates it, and submits typed values. */
export const BootstrapForm = /* @__PURE__ */ forwardRef(Form) as <Of extends Definition>(
  props: BootstrapFormProps<Of> & RefAttributes<HTMLFormElement>,
) => ReactNode;
