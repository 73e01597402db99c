import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('user', 'User name', {
    required: true,
    rules: [f.length([3, 20]), f.noneOf(['admin', 'root'])],
  }),
  f.text('pin', 'PIN', { rules: [f.digits(), f.length(4)] }),
  f.number('price', 'Price', { rules: [f.min(0), f.multipleOf(0.01)] }),
  f.time('shift', 'Night shift starts', { rules: [f.between('22:00', '02:00')] }),
  f.checkboxList('days', 'Days', {
    items: ['Friday', 'Saturday', 'Sunday'],
    inline: true,
    rules: [f.minLength(2)],
  }),
  f.submit('save', 'Save'),
]);

export default function BuiltInRules(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
