import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const renderer = f.createRenderer({
  config: {
    body: { elementName: 'tbody', container: { elementName: 'table', classSet: 'table' } },
    pair: { elementName: 'tr', classSet: [] },
    label: {
      classSet: 'col-form-label',
      container: { elementName: 'th', attributes: { scope: 'row' } },
    },
    listLabel: { classAdd: 'py-0' },
    nonLabel: { elementName: 'td' },
    // A checkbox or a button has no label cell before it.
    nonLabelOffset: { attributes: { colSpan: 2 } },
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
