import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const renderer = f.createRenderer({ version: 5, floatingLabels: true });

const form = f.defineForm([
  f.email('email', 'E-mail', { required: 'Enter your e-mail.' }),
  f.text('user', 'User name', { prefix: '@', defaultValue: 'jo' }),
  f.formattedDate('born', 'Date of birth'),
  f.time('call', 'Best time to call'),
  f.select('plan', 'Plan', { items: ['Free', 'Team'], defaultValue: 'Free' }),
  f.textarea('about', 'About you'),
  f.checkbox('news', 'Send me the newsletter'),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      renderer={renderer}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
