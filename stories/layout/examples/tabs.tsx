import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.tabs([
    f.tab('Product', [f.text('name', 'Name', { required: true }), f.textarea('about', 'About')]),
    f.tab('Stock', [
      f.text('sku', 'Code', { required: true }),
      f.integer('count', 'In stock', { required: true }),
    ]),
    f.tab('Shipping', [f.number('weight', 'Weight', { suffix: 'kg' })]),
  ]),
  f.submit('save', 'Save'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
