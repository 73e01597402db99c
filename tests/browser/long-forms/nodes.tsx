import * as f from 'bootstrap-form-kit';

const required = true;
const sum = (rows) => rows.reduce((all, row) => all + row.amount, 0);

export const invoice = [
  f.table(
    'items',
    'Items',
    [
      f.text('sku', 'Code', { required, rules: [f.unique()], description: 'As printed' }),
      f.integer('qty', 'Quantity', { required, defaultValue: 1 }),
      f.number('price', 'Price', { prefix: '€', defaultValue: -2 }),
      f.computed(
        'amount',
        'Amount',
        f.derive(['qty', 'price'], (qty, price) => qty * price),
      ),
    ],
    { min: 1, sortable: true, duplicable: true },
  ),
  f.computed('total', 'Total', f.derive(['items'], sum), {
    format: { style: 'currency', currency: 'EUR' },
  }),
];

export const product = f.tabs([
  f.tab('Product', [
    f.text('name', 'Name'),
    f.text('slug', 'Slug', { defaultValue: f.derive(['name'], (name) => name.toLowerCase()) }),
  ]),
  f.tab('Stock', [
    f.section('Codes', [f.text('ean', 'EAN', { required })], { description: 'Help' }),
  ]),
  f.tab('Notes', [f.content('None yet.')]),
]);

export const send = f.submit('send', 'Send');

/** Every node for long forms, in a step before a review. */
export const everything = [
  f.steps([f.step('Order', [product, ...invoice]), f.step('Check', [f.review()])]),
  send,
];
