import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const cities: Record<string, string[]> = {
  AT: ['Graz', 'Linz', 'Vienna'],
  CZ: ['Brno', 'Ostrava', 'Prague'],
  DE: ['Berlin', 'Hamburg', 'Munich'],
};

// Used twice. Inside `nested`, 'country' means the country of that address.
const address = [
  f.text('street', 'Street and number', { required: true }),
  f.row(
    [
      f.cell(
        5,
        f.select('country', 'Country', {
          items: { AT: 'Austria', CZ: 'Czechia', DE: 'Germany' },
          prompt: 'Choose…',
          required: true,
        }),
      ),
      f.cell(
        4,
        f.select('city', 'City', {
          items: f.dependsOn('country', (country) => (country ? cities[country] : [])),
          prompt: 'Choose…',
          required: true,
          disabled: f.is('country', null),
        }),
      ),
      f.cell(3, f.text('postcode', 'Postcode', { required: true })),
    ],
    { mode: 'vertical' },
  ),
] as const;

const checkout = f.defineForm([
  f.group('Customer', [
    f.row([
      f.cell(6, f.text('name', 'Full name', { required: true, autoComplete: 'name' })),
      f.cell(6, f.email('email', 'E-mail', { required: true, autoComplete: 'email' })),
    ]),
    f.checkbox('business', 'I am buying for a company', { switch: true }),
    f.when(f.is('business', true), [
      f.row([
        f.cell(6, f.text('company', 'Company', { required: true })),
        f.cell(
          6,
          f.text('vat', 'VAT number', {
            required: true,
            rules: [
              f.filter((vat: string) => vat.replaceAll(' ', '').toUpperCase()),
              f.pattern(/ATU\d{8}|CZ\d{8,10}|DE\d{9}/, 'Enter a VAT number, like DE123456789.'),
            ],
          }),
        ),
      ]),
    ]),
  ]),
  f.group('Billing address', [
    f.nested('billing', address),
    f.checkbox('elsewhere', 'Ship to a different address', { switch: true }),
  ]),
  f.when(f.is('elsewhere', true), [f.group('Shipping address', [f.nested('shipping', address)])]),
  f.submit('order', 'Place order'),
]);

export default function Checkout(props: Partial<BootstrapFormProps<typeof checkout>>) {
  return <BootstrapForm form={checkout} onSubmit={(values) => console.log(values)} {...props} />;
}
