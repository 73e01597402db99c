import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { readOnly: true, defaultValue: 'Jo' }),
  f.formattedDate('born', 'Born', { readOnly: true, defaultValue: '1998-12-31' }),
  f.select('plan', 'Plan', { readOnly: true, items: ['Free', 'Team'], defaultValue: 'Team' }),
  f.radioList('billing', 'Billing', {
    readOnly: true,
    items: ['Monthly', 'Yearly'],
    defaultValue: 'Yearly',
  }),
  f.checkbox('renew', 'Renew automatically', { readOnly: true, defaultValue: true }),
  f.slider('seats', 'Seats', { readOnly: true, defaultValue: 30 }),
  f.color('accent', 'Colour', { readOnly: true, defaultValue: '#6f42c1' }),
  f.upload('logo', 'Logo', { readOnly: true }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
