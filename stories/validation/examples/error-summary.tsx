import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.email('email', 'E-mail', { required: true }),
  f.radioList('plan', 'Plan', { items: ['Monthly', 'Yearly'], required: true }),
  f.submit('save', 'Save'),
]);

export default function ErrorSummary(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm form={form} errorSummary onSubmit={(values) => console.log(values)} {...props} />
  );
}
