import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('title', 'Title'),
  f.row([f.cell(6, f.date('from', 'From')), f.cell(6, f.date('to', 'To'))], { mode: 'vertical' }),
  f.group(
    'Reminder',
    [
      f.time('at', 'At'),
      f.select('by', 'By', { items: ['E-mail', 'Text message'], defaultValue: 'E-mail' }),
      f.checkbox('daily', 'Daily'),
    ],
    { mode: 'inline' },
  ),
  f.textarea('notes', 'Notes', { mode: 'vertical' }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      mode="side-by-side"
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
