import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const cities = [
  {
    label: 'Europe',
    items: ['Kraków', 'Malmö', 'Málaga', { value: 'Zürich', label: 'Zürich', disabled: true }],
  },
  { label: 'America', items: ['Bogotá', 'Montréal', 'São Paulo'] },
];

const form = f.defineForm([
  f.combobox('from', 'From', { items: cities, required: true, defaultValue: 'Malmö' }),
  f.multiCombobox('via', 'Via', { items: cities, defaultValue: ['Kraków', 'Montréal'] }),
  f.combobox('seat', 'Seat', {
    items: Array.from({ length: 10_000 }, (_, at) => at + 1),
    prefix: 'No.',
    description: 'One of 10,000.',
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
