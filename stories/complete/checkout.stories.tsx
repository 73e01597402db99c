import type { Meta } from '@storybook/react-vite';
import { expect, waitFor, within } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import Checkout from './examples/checkout';
import source from './examples/checkout?raw';

/** Company details and a second address appear on request, and the cities follow the country. */
export default { ...formMeta, title: 'Complete forms/Checkout' } satisfies Meta;

export const Empty: Story = example(Checkout, source);

/** A new country clears the city. The VAT number is checked only for a company. */
export const Invalid: Story = {
  ...example(Checkout, source),
  async play({ canvas, userEvent, args }) {
    const city = canvas.getByLabelText(/^City/);
    await expect(city).toBeDisabled();
    await userEvent.selectOptions(canvas.getByLabelText(/^Country/), 'Czechia');
    await userEvent.selectOptions(city, 'Brno');
    await userEvent.selectOptions(canvas.getByLabelText(/^Country/), 'Austria');
    await expect(city).toHaveValue('');

    await userEvent.click(canvas.getByLabelText('I am buying for a company'));
    await userEvent.type(canvas.getByLabelText(/^VAT number/), '123{Enter}');
    await expect(await canvas.findByText('Enter a VAT number, like DE123456789.')).toBeVisible();
    await expect(city).toHaveAccessibleDescription('Choose an option.');
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  ...example(Checkout, source),
  async play({ canvas, userEvent, args }) {
    async function fillAddress(name: string, country: string, city: string, postcode: string) {
      const address = within(canvas.getByRole('group', { name }));
      await userEvent.type(address.getByLabelText(/^Street/), 'Ring 1');
      await userEvent.selectOptions(address.getByLabelText(/^Country/), country);
      await userEvent.selectOptions(address.getByLabelText(/^City/), city);
      await userEvent.type(address.getByLabelText(/^Postcode/), postcode);
    }
    await userEvent.type(canvas.getByLabelText(/^Full name/), 'Jo Doe');
    await userEvent.type(canvas.getByLabelText(/^E-mail/), 'jo@example.com');
    await userEvent.click(canvas.getByLabelText('I am buying for a company'));
    await userEvent.type(canvas.getByLabelText(/^Company/), 'Example');
    await userEvent.type(canvas.getByLabelText(/^VAT number/), 'cz 12345678');
    await fillAddress('Billing address', 'Czechia', 'Brno', '60200');
    await userEvent.click(canvas.getByLabelText('Ship to a different address'));
    await fillAddress('Shipping address', 'Austria', 'Graz', '8010');
    await userEvent.click(canvas.getByRole('button', { name: 'Place order' }));
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({
        name: 'Jo Doe',
        email: 'jo@example.com',
        business: true,
        company: 'Example',
        vat: 'CZ12345678',
        billing: { street: 'Ring 1', country: 'CZ', city: 'Brno', postcode: '60200' },
        elsewhere: true,
        shipping: { street: 'Ring 1', country: 'AT', city: 'Graz', postcode: '8010' },
      }),
    );
  },
};
