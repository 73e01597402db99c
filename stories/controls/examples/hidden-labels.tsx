import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.email('email', 'E-mail', { hideLabel: true, placeholder: 'E-mail' }),
  f.password('password', 'Password', { hideLabel: true, placeholder: 'Password' }),
  f.radioList('stay', 'Stay signed in', {
    hideLabel: true,
    inline: true,
    items: ['For today', 'For a month'],
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
