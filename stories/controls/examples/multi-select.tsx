import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.multiSelect('languages', 'Languages', {
    rows: 4,
    items: { cs: 'Czech', en: 'English', de: 'German', ja: 'Japanese' },
    defaultValue: ['en'],
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
