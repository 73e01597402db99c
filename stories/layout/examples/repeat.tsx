import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.repeat(
    'guests',
    'Guests',
    [
      f.text('name', 'Name', { required: true }),
      f.checkbox('child', 'Child'),
      f.when(f.is('child', true), [f.integer('age', 'Age', { rules: [f.between(0, 17)] })]),
    ],
    { min: 1, max: 4, sortable: true, addLabel: 'Add guest', description: 'Up to four people.' },
  ),
  f.submit('book', 'Book'),
]);

export default function Repeat(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
