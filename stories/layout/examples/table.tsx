import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.table(
    'guests',
    'Guests',
    [
      f.email('email', 'E-mail', { required: true, rules: [f.unique()] }),
      f.select('meal', 'Meal', { items: ['Fish', 'Vegan'], description: 'For Saturday' }),
      f.checkbox('child', 'Child'),
      f.when(f.is('child', true), [f.integer('age', 'Age', { required: true })]),
    ],
    { min: 1, sortable: true, duplicable: true, addLabel: 'Add guest' },
  ),
  f.submit('invite', 'Invite'),
]);

const guests = [
  { email: 'jo@example.com', meal: 'Fish' },
  { email: 'al@example.com', child: true, age: 7 },
] as const;

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      defaultValues={{ guests }}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
