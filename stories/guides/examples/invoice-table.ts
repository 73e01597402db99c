import * as f from 'bootstrap-form-kit';

const euros = { format: { style: 'currency', currency: 'EUR' } } as const;
const toCents = (sum: number) => Math.round(sum * 100) / 100;

const amount = f.derive(['qty', 'price'], (qty: number | null, price: number | null) =>
  toCents((qty ?? 0) * (price ?? 0)),
);
const total = f.derive(['items'], (items: { amount: number }[]) =>
  toCents(items.reduce((sum, item) => sum + item.amount, 0)),
);

export const invoice = f.defineForm([
  f.table(
    'items',
    'Items',
    [
      f.text('sku', 'Code', { required: true, rules: [f.unique()] }),
      f.integer('qty', 'Quantity', { required: true }),
      f.money('price', 'Price', { required: true, currency: 'EUR' }),
      f.computed('amount', 'Amount', amount, euros),
    ],
    { min: 1, sortable: true, duplicable: true },
  ),
  f.computed('total', 'Total', total, euros),
]);
// { items: { sku: string; qty: number; price: number; amount: number }[]; total: number }
