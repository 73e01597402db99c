import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

// These cells are too narrow for a label beside the input, whatever the form's mode.
const form = f.defineForm([
  f.row(
    [
      f.cell({ xs: 12, md: 6 }, f.text('card', 'Card number')),
      f.cell({ xs: 6, md: 3 }, f.text('expires', 'Expires')),
      f.cell({ xs: 6, md: 3 }, f.text('code', 'Code')),
    ],
    { mode: 'vertical' },
  ),
  f.row([f.cell(6, f.time('from', 'From')), f.cell(6, f.time('to', 'To'))], {
    breakpoint: null,
    mode: 'vertical',
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
