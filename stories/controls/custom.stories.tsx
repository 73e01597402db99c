import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import CustomExample from './examples/custom';
import customSource from './examples/custom?raw';

/** A `widget` edits the value, and a `schema` checks and types it. */
export default { ...formMeta, title: 'Controls/Custom' } satisfies Meta;

/** The widget gets the label, the message and the focus handling of a built-in control. */
export const Custom: Story = {
  ...example(CustomExample, customSource),

  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button', { name: '4 of 5' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith({ rating: 4 }));
  },
};
