import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.row([
    f.cell('auto', f.select('title', 'Title', { items: ['Dr', 'Mr', 'Ms'] })),
    f.cell('fill', f.text('name', 'Name')),
  ]),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
