import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.checkbox('mail', 'Notify by e-mail', { switch: true, defaultValue: true }),
  f.checkbox('push', 'Notify in the browser', { switch: true }),
  f.checkbox('sms', 'Notify by text message', { switch: true, disabled: true }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
