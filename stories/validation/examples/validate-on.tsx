import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.email('email', 'E-mail', { required: true }),
  f.text('user', 'User name', { rules: [f.minLength(3)] }),
  f.submit('save', 'Save'),
]);

export default function ValidateOn(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      validateOn="blur"
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
