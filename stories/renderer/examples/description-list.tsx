import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const renderer = f.createRenderer({
  config: {
    body: { elementName: 'dl' },
    pair: { elementName: null },
    label: { container: { elementName: 'dt' } },
    nonLabel: { elementName: 'dd', classSet: 'mb-3' },
  },
});

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.email('email', 'E-mail', { description: 'For the receipt.' }),
  f.radioList('size', 'Size', { items: ['S', 'M', 'L'], inline: true }),
  f.checkbox('gift', 'Wrap it as a gift'),
  f.submit('order', 'Order'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      renderer={renderer}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
