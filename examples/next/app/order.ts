import * as f from 'bootstrap-form-kit';

/** The one definition that the action and the form share. */
export const order = f.defineForm([
  f.steps([
    f.step('Customer', [
      f.text('name', 'Name', { required: true, autoComplete: 'name' }),
      f.email('email', 'E-mail', {
        required: true,
        description: 'Try blocked@example.com for an error that only the server knows.',
      }),
      f.checkbox('ship', 'Ship to an address'),
      f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
    ]),
    f.step('Order', [
      f.repeat(
        'items',
        'Items',
        [
          f.row([
            f.cell(8, f.text('product', 'Product', { required: true })),
            f.cell(4, f.number('weight', 'Weight', { suffix: 'kg', defaultValue: 1 })),
          ]),
        ],
        { min: 1, max: 10, sortable: true },
      ),
    ]),
  ]),
  f.submit('send', 'Place order'),
]);
