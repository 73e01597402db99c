import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { defaultValue: 'Jo' }),
  f.number('price', 'Price', { suffix: '€', defaultValue: 1234.5 }),
  f.date('since', 'Member since', { defaultValue: '2024-02-01' }),
  f.checkboxList('days', 'Days', { items: ['Mon', 'Tue', 'Wed'], defaultValue: ['Mon', 'Wed'] }),
  f.checkbox('news', 'Newsletter', { defaultValue: true }),
  f.textarea('address', 'Address', { defaultValue: '1 High Street\nExampleton' }),
  f.tel('phone', 'Phone'),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      mode="side-by-side"
      plaintext
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
