import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.radioList('size', 'Size', { inline: true, items: ['S', 'M', 'L', 'XL'], defaultValue: 'M' }),
  f.checkboxList('days', 'Days', {
    inline: true,
    items: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'],
    required: 'Choose a day.',
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
