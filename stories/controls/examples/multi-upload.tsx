import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.multiUpload('attachments', 'Attachments', { rules: [f.maxLength(3)] }),
  f.buttons([f.submit('send', 'Submit'), f.reset('clear', 'Clear')]),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
