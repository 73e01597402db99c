import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.radioList('size', 'Size', {
    buttons: true,
    required: true,
    items: ['S', 'M', 'L', { value: 'XL', label: 'XL', disabled: true }],
  }),
  f.checkboxList('days', 'Delivery days', {
    buttons: true,
    items: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'],
    defaultValue: ['Tuesday', 'Friday'],
    description: 'We come between 8 and 12.',
  }),
  f.radioList('plan', 'Plan', {
    buttons: true,
    size: 'sm',
    readOnly: true,
    items: ['Monthly', 'Yearly'],
    defaultValue: 'Yearly',
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
