import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.content('Tell us where to send the invoice.'),
  f.email('email', 'E-mail'),
  f.content(
    <div className="alert alert-info mb-0">Invoices go out on the first of each month.</div>,
  ),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
