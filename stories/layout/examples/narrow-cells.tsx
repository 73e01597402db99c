import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.row([f.cell(6, f.text('first', 'First name')), f.cell(6, f.text('last', 'Surname'))]),
  f.row([
    f.cell(4, f.text('city', 'City')),
    f.cell(4, f.text('county', 'Municipality')),
    f.cell(4, f.text('tax', 'Tax identification number')),
  ]),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      mode="side-by-side"
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
