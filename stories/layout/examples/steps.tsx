import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.steps([
    f.step('Order', [
      f.text('name', 'Name', { required: true }),
      f.checkbox('deliver', 'Deliver it', { defaultValue: true }),
    ]),
    f.step('Delivery', [
      f.when(f.is('deliver', true), [f.text('address', 'Address', { required: true })]),
    ]),
    f.step('Payment', [
      f.radioList('payment', 'Pay by', { items: { card: 'Card', cash: 'Cash' }, required: true }),
    ]),
  ]),
  f.submit('order', 'Order'),
]);

export default function Steps(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
