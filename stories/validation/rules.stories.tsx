import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import BuiltInRules from './examples/built-in-rules';
import builtInRulesSource from './examples/built-in-rules?raw';
import OwnMessages from './examples/own-messages';
import ownMessagesSource from './examples/own-messages?raw';
import OwnRules from './examples/own-rules';
import ownRulesSource from './examples/own-rules?raw';

/** Rules run in order on a filled value, and the first failure is shown. */
export default { ...formMeta, title: 'Validation/Rules' } satisfies Meta;

/** Each rule has a message that says what to do. A range of times may cross midnight. */
export const BuiltIn: Story = {
  ...example(BuiltInRules, builtInRulesSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'User name' }), 'admin');
    await userEvent.type(canvas.getByRole('textbox', { name: 'PIN' }), '123');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Price' }), '9.999');
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Friday' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByText('Enter exactly 4 characters.')).toBeVisible();
    await expect(await canvas.findByText('Enter a multiple of 0.01.')).toBeVisible();
    await expect(await canvas.findByText('Choose at least 2.')).toBeVisible();
  },
};

/** `filter` changes the value and `check` tests it. The output of a `schema` becomes the value. */
export const YourOwn: Story = {
  ...example(OwnRules, ownRulesSource),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Voucher' }), 'ab 1234');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Tags' }), 'tea, cake{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ code: 'AB1234', tags: ['tea', 'cake'] }),
    );
  },
};

/** A message is a string, which may hold `{label}`, `{value}` and the limits, or an element. */
export const Messages: Story = {
  ...example(OwnMessages, ownMessagesSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Guests' }), '12{Enter}');
    await expect(await canvas.findByText('Tell us what to call you.')).toBeVisible();
    await expect(await canvas.findByText('Guests: a table seats 1 to 8, not 12.')).toBeVisible();
  },
};
