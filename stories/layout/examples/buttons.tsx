import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('title', 'Title'),
  f.buttons([
    f.submit('publish', 'Publish'),
    f.submit('draft', 'Save draft', { variant: 'success', validate: false }),
    f.button('print', 'Print', { onClick: () => window.print() }),
    f.reset('clear', 'Clear'),
  ]),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
