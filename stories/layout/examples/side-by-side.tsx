import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.email('email', 'E-mail', { required: 'Enter your e-mail.' }),
  f.password('password', 'Password', { description: 'At least 12 characters.' }),
  f.radioList('role', 'Role', { items: ['Reader', 'Author'], defaultValue: 'Reader' }),
  f.checkbox('remember', 'Remember me'),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      mode="side-by-side"
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
