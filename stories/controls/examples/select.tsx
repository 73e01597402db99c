import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.select('country', 'Country', {
    prompt: 'Choose a country',
    items: { Europe: { cz: 'Czechia', de: 'Germany' }, Asia: { jp: 'Japan' } },
  }),
  f.select('perPage', 'Results a page', { items: [10, 25, 50], defaultValue: 25 }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
