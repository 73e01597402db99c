import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { disabled: true, defaultValue: 'Jo' }),
  f.formattedDate('born', 'Born', { disabled: true, defaultValue: '1998-12-31' }),
  f.select('plan', 'Plan', { disabled: true, items: ['Free', 'Team'], defaultValue: 'Team' }),
  f.radioList('billing', 'Billing', {
    disabled: true,
    items: ['Monthly', 'Yearly'],
    defaultValue: 'Yearly',
  }),
  f.checkbox('renew', 'Renew automatically', { disabled: true, defaultValue: true }),
  f.slider('seats', 'Seats', { disabled: true, defaultValue: 30 }),
  f.color('accent', 'Colour', { disabled: true, defaultValue: '#6f42c1' }),
  f.upload('logo', 'Logo', { disabled: true }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
