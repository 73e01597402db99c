import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  formParts,
  useBootstrapForm,
  useFieldValue,
  type BootstrapFormProps,
  type FormHandle,
} from 'bootstrap-form-kit/react';

const invoice = f.defineForm([
  f.row(
    [
      f.cell(6, f.text('customer', 'Customer', { required: true })),
      f.cell(3, f.date('issued', 'Issued', { required: true })),
      f.cell(3, f.date('due', 'Due', { required: true, rules: [f.min(f.ref('issued'))] })),
    ],
    { mode: 'vertical' },
  ),
  f.repeat(
    'items',
    'Items',
    [
      f.row(
        [
          f.cell({ xs: 12, md: 7 }, f.text('description', 'Description', { required: true })),
          f.cell(
            { xs: 5, md: 2 },
            f.integer('quantity', 'Quantity', {
              required: true,
              defaultValue: 1,
              rules: [f.min(1)],
            }),
          ),
          f.cell(
            { xs: 7, md: 3 },
            f.number('price', 'Unit price', {
              required: true,
              prefix: '€',
              rules: [f.multipleOf(0.01)],
            }),
          ),
        ],
        { mode: 'vertical' },
      ),
    ],
    { min: 1, max: 20, sortable: true, addLabel: 'Add item' },
  ),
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

const { Fields, Pair } = formParts(invoice);
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

// The only component that renders as people type.
function Total({ form }: { form: FormHandle<typeof invoice> }) {
  const items = useFieldValue(form, 'items') ?? [];
  const total = items.reduce((sum, item) => sum + (item.quantity ?? 0) * (item.price ?? 0), 0);
  return (
    <p className="h4 d-flex justify-content-between w-100 border-top py-3">
      <span>Total</span>
      <output aria-label="Total">{euros.format(total)}</output>
    </p>
  );
}

export default function Invoice(props: Partial<BootstrapFormProps<typeof invoice>>) {
  const form = useBootstrapForm(invoice, { defaultValues });
  return (
    <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props}>
      <Fields except={['issue']} />
      <Total form={form} />
      <Pair name="issue" />
    </BootstrapForm>
  );
}
