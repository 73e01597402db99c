import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.row([f.cell(6, f.email('email', 'E-mail')), f.cell(6, f.password('password', 'Password'))], {
    mode: 'vertical',
  }),
  f.row(
    [f.cell(6, f.text('city', 'City')), f.cell(2, null), f.cell(4, f.text('zip', 'Postcode'))],
    { mode: 'vertical' },
  ),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
