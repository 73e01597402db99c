import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.tel('phone', 'Phone', {
    autoComplete: 'tel',
    rules: [f.pattern(/\+?[\d ]{9,}/, 'Enter a number, like +44 20 7946 0000.')],
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
