import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.dateTime('starts', 'Starts, on your clock', {
    timeZone: 'local',
    defaultValue: '2024-10-27T01:30:15Z',
  }),
  f.formattedDateTime('ends', 'Ends, in Prague', {
    timeZone: 'Europe/Prague',
    defaultValue: '2024-10-27T09:00:00Z',
    rules: [f.min(f.ref('starts'))],
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
