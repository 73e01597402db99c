import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.group('Account', [f.email('email', 'E-mail'), f.password('password', 'Password')]),
  f.group(
    'Notifications',
    [
      f.checkbox('replies', 'Replies', { switch: true }),
      f.checkbox('digest', 'Weekly digest', { switch: true }),
    ],
    { description: 'We write only about what you turn on.' },
  ),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
