import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.radioList('delivery', 'Delivery', {
    required: true,
    items: [
      { value: 'post', label: 'Post' },
      { value: 'courier', label: 'Courier' },
      { value: 'pickup', label: 'Pick-up (closed today)', disabled: true },
    ],
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
