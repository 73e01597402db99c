import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('headline', 'Headline', {
    counter: true,
    rules: [f.maxLength(20)],
    defaultValue: 'A headline that runs on',
  }),
  f.textarea('summary', 'Summary', {
    counter: true,
    rules: [f.maxLength(200)],
    description: 'Shown in search results.',
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
