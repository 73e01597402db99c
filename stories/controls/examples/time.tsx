import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.time('shift', 'Night shift starts', {
    defaultValue: '22:30',
    rules: [f.between('20:00', '04:00')],
  }),
  f.time('finish', 'Finish time', { withSeconds: true }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
