import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import AsyncExample from './examples/async-check';
import asyncSource from './examples/async-check?raw';
import CrossFieldExample from './examples/cross-field';
import crossFieldSource from './examples/cross-field?raw';
import SubmitButtonsExample from './examples/submit-buttons';
import submitButtonsSource from './examples/submit-buttons?raw';

/** Checks that read other fields, take time, or depend on the button that was pressed. */
export default { ...formMeta, title: 'Validation/Beyond one field' } satisfies Meta;

/** `ref` makes a field the limit of a rule, and `validate` checks the whole form. */
export const CrossField: Story = {
  ...example(CrossFieldExample, crossFieldSource),
  async play({ canvas, userEvent }) {
    const guests = canvas.getByLabelText(/^Guests/);
    const rooms = canvas.getByLabelText(/^Rooms/);
    await userEvent.tripleClick(guests);
    await userEvent.keyboard('4{Enter}');
    await expect(await canvas.findByText('A room sleeps three at most.')).toBeVisible();
    await userEvent.tripleClick(rooms);
    await userEvent.keyboard('2');
    await expect(rooms).toBeValid();
    await userEvent.tripleClick(guests);
    await userEvent.keyboard('1');
    await expect(rooms).toHaveAccessibleDescription('Book at most one room for each guest.');
  },
};

/** With `validateOn="blur"`, the service is asked once the field is left. */
export const Async: Story = {
  ...example(AsyncExample, asyncSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Voucher'), 'WINTER{Tab}');
    await expect(await canvas.findByText('Checking…')).toBeVisible();
    await expect(
      await canvas.findByText('There is no such voucher.', {}, { timeout: 10_000 }),
    ).toBeVisible();
  },
};

/** Publish checks everything, Preview the title, and Save draft nothing. */
export const SubmitButtons: Story = {
  ...example(SubmitButtonsExample, submitButtonsSource),
  async play({ canvas, userEvent, args }) {
    const title = canvas.getByLabelText(/^Title/);
    await userEvent.click(canvas.getByRole('button', { name: 'Save draft' }));
    await expect(await canvas.findByText('draft: {}')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Preview' }));
    await waitFor(() => expect(title).toHaveFocus());
    await userEvent.keyboard('Hello');
    await userEvent.click(canvas.getByRole('button', { name: 'Preview' }));
    await expect(await canvas.findByText('preview: {"title":"Hello"}')).toBeVisible();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};
