import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.formattedDate('born', 'Date of birth'),
  f.formattedDate('issued', 'Date of issue', {
    format: f.dateFormats.mdySlashesPadded,
    defaultValue: '2024-02-01',
  }),
  f.formattedDate('expires', 'Card expires', { format: 'MM/yyyy', picker: false }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
