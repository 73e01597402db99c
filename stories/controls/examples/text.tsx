import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { required: true, autoComplete: 'name' }),
  f.text('nickname', 'Nickname', {
    placeholder: 'What friends call you',
    description: 'Gives null while it is empty.',
    nullable: true,
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
