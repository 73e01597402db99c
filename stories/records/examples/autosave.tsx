import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  useAutosave,
  useBootstrapForm,
  type BootstrapFormProps,
} from 'bootstrap-form-kit/react';

const definition = f.defineForm([
  f.text('title', 'Title', { required: true }),
  f.textarea('text', 'Text'),
]);

const WORDS = {
  idle: 'Changes are saved as you type.',
  pending: 'Not saved yet.',
  saving: 'Saving…',
  saved: 'Saved.',
  error: 'Could not be saved.',
};

export default function Example(props: Partial<BootstrapFormProps<typeof definition>>) {
  const form = useBootstrapForm(definition, { defaultValues: { title: 'Shopping' } });
  const { status } = useAutosave(form, { delay: 500 });
  return (
    <>
      <BootstrapForm form={form} onSubmit={(_, { changes }) => console.log(changes)} {...props} />
      <p role="status">{WORDS[status]}</p>
    </>
  );
}
