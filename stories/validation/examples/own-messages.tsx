import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { required: 'Tell us what to call you.' }),
  f.integer('guests', 'Guests', {
    rules: [f.between(1, 8, '{label}: a table seats {min} to {max}, not {value}.')],
  }),
  f.checkbox('terms', 'I accept the terms', {
    required: (
      <>
        Accept the terms <strong>before</strong> you book.
      </>
    ),
  }),
  f.submit('book', 'Book'),
]);

export default function OwnMessages(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
