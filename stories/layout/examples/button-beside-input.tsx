import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.row(
    [
      f.cell('fill', f.email('email', 'E-mail', { hideLabel: true, placeholder: 'E-mail' })),
      f.cell('auto', f.submit('join', 'Subscribe')),
    ],
    { mode: 'vertical' },
  ),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
