import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const euros = { format: { style: 'currency', currency: 'EUR' } } as const;

const amount = f.derive(
  ['quantity', 'price'],
  (quantity: number | null, price: number | null) => (quantity ?? 0) * (price ?? 0),
);
const total = f.derive(['items'], (items: { amount: number }[]) =>
  items.reduce((sum, item) => sum + item.amount, 0),
);

const form = f.defineForm([
  f.row([
    f.cell(6, f.text('customer', 'Customer', { required: true })),
    f.cell(3, f.date('issued', 'Issued', { required: true })),
    f.cell(3, f.date('due', 'Due', { required: true, rules: [f.min(f.ref('issued'))] })),
  ]),
  f.table(
    'items',
    'Items',
    [
      f.text('description', 'Description', { required: true, rules: [f.unique()] }),
      f.integer('quantity', 'Quantity', { required: true, defaultValue: 1, rules: [f.min(1)] }),
      f.money('price', 'Unit price', { currency: 'EUR', required: true }),
      f.computed('amount', 'Amount', amount, euros),
    ],
    { min: 1, max: 20, sortable: true, duplicable: true, addLabel: 'Add item' },
  ),
  f.computed('total', 'Total', total, { ...euros, size: 'lg' }),
  f.submit('issue', 'Issue invoice'),
]);

const defaultValues = {
  customer: 'Example Ltd',
  issued: '2025-03-03',
  due: '2025-03-17',
  items: [
    { description: 'Design', quantity: 12, price: 80 },
    { description: 'Hosting', quantity: 1, price: 149.5 },
  ],
};

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      defaultValues={defaultValues}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
