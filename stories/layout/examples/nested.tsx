import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const address = [
  f.row([f.cell(8, f.text('street', 'Street')), f.cell(4, f.text('city', 'City'))]),
] as const;

const form = f.defineForm([
  f.group('Billing address', [f.nested('billing', address)]),
  f.group('Delivery address', [f.nested('delivery', address)]),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
