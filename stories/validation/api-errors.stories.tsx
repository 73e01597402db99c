import type { Meta } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import ApiErrorsExample from './examples/api-errors';
import apiErrorsSource from './examples/api-errors?raw';

/** `errorsFrom` puts the messages of an API's answer beside their fields. */
export default { ...formMeta, title: 'Validation/Errors from an API' } satisfies Meta;

/** Names match across letter case and snake case. What names no field is a form error. */
export const Rails: Story = {
  ...example(ApiErrorsExample, apiErrorsSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByText(/closed for stocktaking/)).toBeVisible();
    await expect(canvas.getByLabelText('Code')).toHaveAccessibleDescription('is too short');
  },
};
