import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const signUp = f.defineForm([
  f.group('Personal data', [
    f.row([
      f.cell(6, f.text('firstName', 'First name', { required: true })),
      f.cell(6, f.text('surname', 'Surname')),
    ]),
    f.email('email', 'E-mail', { required: true, description: 'We never share it.' }),
    f.integer('age', 'Age', { rules: [f.between(18, 120)] }),
  ]),
  f.checkbox('ship', 'Ship to an address'),
  f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
  f.submit('send', 'Sign up'),
]);

export default function SignUp(props: Partial<BootstrapFormProps<typeof signUp>>) {
  return <BootstrapForm form={signUp} onSubmit={(values) => console.log(values)} {...props} />;
}
