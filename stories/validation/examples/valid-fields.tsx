import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('user', 'User name', { rules: [f.minLength(3)], validFeedback: 'That is a fine name.' }),
  f.email('email', 'E-mail', { required: true }),
  f.text('note', 'Note'),
  f.submit('save', 'Save'),
]);

export default function ValidFields(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
