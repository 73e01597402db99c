import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.formattedDateTime('opens', 'Doors open', { defaultValue: '2030-06-01 18:00:00' }),
  f.formattedDateTime('closes', 'Doors close', {
    format: `${f.dateFormats.mdySlashes} ${f.timeFormats.h12Upper}`,
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
