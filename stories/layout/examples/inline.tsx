import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('user', 'User', { prefix: '@', required: 'Enter a user name.' }),
  f.select('role', 'Role', { items: ['Reader', 'Author'], defaultValue: 'Reader' }),
  f.checkbox('notify', 'Notify'),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      mode="inline"
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
