import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.radioList('channel', 'Reach me by', {
    items: { email: 'E-mail', phone: 'Phone' },
    defaultValue: 'email',
    inline: true,
  }),
  f.when(
    f.is('channel', 'email'),
    [f.email('email', 'Address', { required: true })],
    [f.tel('phone', 'Number', { required: true })],
  ),
  f.submit('save', 'Save'),
]);

export default function When(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
