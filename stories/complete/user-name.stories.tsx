import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import UserName from './examples/user-name';
import source from './examples/user-name?raw';

/** A name is checked against a slow service once typing pauses and its other rules pass. */
export default { ...formMeta, title: 'Complete forms/User name' } satisfies Meta;

const patiently = { timeout: 10_000 };

export const Empty: Story = example(UserName, source);

export const Taken: Story = {
  ...example(UserName, source),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText(/^User name/), 'admin');
    await expect(canvas.getByText('Checking…')).toBeVisible();
    await expect(await canvas.findByText('“admin” is taken.', {}, patiently)).toBeVisible();
  },
};

/** A submit waits for the answer. */
export const Submitted: Story = {
  ...example(UserName, source),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText(/^Password/), 'long enough');
    await userEvent.type(canvas.getByLabelText(/^User name/), 'jo_doe{Enter}');
    const values = { user: 'jo_doe', password: 'long enough' };
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith(values), patiently);
    await expect(canvas.getByText('This name is free.')).toBeVisible();
  },
};
