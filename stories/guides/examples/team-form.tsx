import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm, useFieldValue } from 'bootstrap-form-kit/react';

const team = f.defineForm([
  // register('name', { required: true }), with its label, classes and message
  f.text('name', 'Team', { required: true }),
  // valueAsNumber, min
  f.number('budget', 'Budget', { suffix: '€', rules: [f.min(0)] }),
  // watch('remote') && …, with shouldUnregister
  f.checkbox('remote', 'Works remotely'),
  f.when(f.is('remote', true), [f.url('room', 'Meeting room', { required: true })]),
  // useFieldArray, with its buttons
  f.table('members', 'Members', [f.email('email', 'E-mail', { required: true })], { min: 1 }),
  f.submit('save', 'Save'),
]);

export function TeamForm({ save }: { save: (values: f.Values<typeof team>) => Promise<boolean> }) {
  // useForm, useWatch
  const form = useBootstrapForm(team, { defaultValues: { budget: 500 } });
  const members = useFieldValue(form, 'members') ?? [];
  return (
    <>
      <h2 className="h5">A team of {members.length}</h2>
      <BootstrapForm
        form={form}
        // handleSubmit, setError
        onSubmit={async (values) => {
          const isSaved = await save(values);
          if (!isSaved) return { errors: { name: 'This name is taken.' } };
        }}
      />
    </>
  );
}
