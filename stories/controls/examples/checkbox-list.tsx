import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.checkboxList('toppings', 'Toppings', {
    items: ['Olives', 'Mushrooms', 'Peppers'],
    defaultValue: ['Olives'],
    description: 'Two at most.',
    rules: [f.maxLength(2)],
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
