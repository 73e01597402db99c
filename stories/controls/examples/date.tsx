import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.date('arrival', 'Arrival', { defaultValue: '2030-06-01', rules: [f.min('2030-01-01')] }),
  f.date('departure', 'Departure', { rules: [f.min(f.ref('arrival'))] }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
