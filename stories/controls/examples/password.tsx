import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.password('password', 'Password', {
    required: true,
    autoComplete: 'new-password',
    description: 'At least 12 characters.',
    rules: [f.minLength(12)],
  }),
  f.password('again', 'Password again', {
    required: true,
    autoComplete: 'new-password',
    omitted: true,
    rules: [f.equals(f.ref('password'))],
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
