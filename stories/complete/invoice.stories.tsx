import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import Invoice from './examples/invoice';
import source from './examples/invoice?raw';

/** A table with line amounts and a total, in the definition alone. Paste cells from a spreadsheet into it. */
export default { ...formMeta, title: 'Complete forms/Invoice' } satisfies Meta;

export const Prefilled: Story = example(Invoice, source);

/** An error moves with its row, and a price that cannot be read is left out of the total. */
export const Invalid: Story = {
  ...example(Invoice, source),
  async play({ canvas, userEvent }) {
    const price = (name: string) => canvas.getByLabelText(`Unit price (${name})`);
    await userEvent.type(price('Row 2'), 'x{Enter}');
    await waitFor(() => expect(price('Row 2')).toBeInvalid());
    await userEvent.click(canvas.getByRole('button', { name: 'Move up (Row 2)' }));
    await expect(price('Row 1')).toBeInvalid();
    await expect(price('Row 2')).toBeValid();
    await expect(canvas.getByLabelText('Total')).toHaveTextContent('€960.00');
  },
};

export const Submitted: Story = {
  ...example(Invoice, source),
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add item' }));
    await userEvent.keyboard('Domain{Tab}2{Tab}12.25');
    await expect(canvas.getByLabelText('Total')).toHaveTextContent('€1,134.00');
    await userEvent.click(canvas.getByRole('button', { name: 'Move up (Row 3)' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Remove (Row 1)' }));
    await expect(canvas.getByLabelText('Total')).toHaveTextContent('€174.00');
    await userEvent.click(canvas.getByRole('button', { name: 'Issue invoice' }));
    const items = [
      { description: 'Domain', quantity: 2, price: 12.25, amount: 24.5 },
      { description: 'Hosting', quantity: 1, price: 149.5, amount: 149.5 },
    ];
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith(expect.objectContaining({ items })),
    );
  },
};
