import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.number('amount', 'Amount', { description: 'Try 1,234.5 or 1 234,5 or 1.234,5.' }),
  f.integer('count', 'Count', { description: 'Try 1,000, and then 1.000.' }),
  f.formattedDate('day', 'Day', { description: 'Try Feb 1st, 2024, and then 1/2/2024.' }),
  f.formattedDateTime('start', 'Start', { description: 'Try 1.2.2024 3:30 pm.' }),
  f.url('site', 'Website', { description: 'Try example.com/a.' }),
  f.submit('save', 'Save'),
]);

export default function TypedText(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
