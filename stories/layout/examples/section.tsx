import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('host', 'Host', { defaultValue: 'db.example.com' }),
  f.section('Sign-in', [
    f.text('user', 'User', { required: true }),
    f.password('password', 'Password'),
  ]),
  f.section('Advanced', [f.integer('timeout', 'Timeout', { suffix: 's' })], {
    description: 'Most servers need none of this.',
  }),
  f.submit('connect', 'Connect'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
