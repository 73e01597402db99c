import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import TypedText from './examples/typed-text';
import typedTextSource from './examples/typed-text?raw';

/** Text is read rightly, or refused with the cause and an example. It always stays as typed. */
export default { ...formMeta, title: 'Validation/What people type' } satisfies Meta;

/** Any spelling with one meaning is read. */
export const Read: Story = {
  ...example(TypedText, typedTextSource),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Amount' }), '1.234,5');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Count' }), '1 000');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Day' }), '2024-02-01');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Start' }), '1 Feb 2024 3:30 pm');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Website' }), 'example.com/a{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({
        amount: 1234.5,
        count: 1000,
        day: '2024-02-01',
        start: '2024-02-01T15:30',
        site: 'https://example.com/a',
      }),
    );
  },
};

/** Nothing is guessed. */
export const Refused: Story = {
  ...example(TypedText, typedTextSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Amount' }), '12abc');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Count' }), '1.000');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Day' }), '1.2.24');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Start' }), '31.2.2024 10:00');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Website' }), 'example,com{Enter}');
    await expect(
      await canvas.findByText('This number can be read in two ways. Enter 1000 or 1.'),
    ).toBeVisible();
    await expect(
      await canvas.findByText('Enter a four-digit year, like 31.12.1998.'),
    ).toBeVisible();
  },
};
