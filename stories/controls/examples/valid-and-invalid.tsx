import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { defaultValue: 'Jo', validFeedback: 'Looks good.' }),
  f.text('user', 'User name', { required: true, prefix: '@', description: 'Others will see it.' }),
  f.formattedDate('born', 'Born', { defaultValue: '1998-12-31', rules: [f.min('2000-01-01')] }),
  f.select('plan', 'Plan', { required: true, items: ['Free', 'Team'] }),
  f.radioList('billing', 'Billing', { required: true, items: ['Monthly', 'Yearly'] }),
  f.slider('seats', 'Seats', { rules: [f.min(1)] }),
  f.color('accent', 'Colour', { rules: [f.notEquals('#000000')] }),
  f.upload('logo', 'Logo', { required: true }),
  f.checkbox('terms', 'I accept the terms', { required: true }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
