import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import Summarised from './examples/error-summary';
import summarisedSource from './examples/error-summary?raw';
import ValidFields from './examples/valid-fields';
import validFieldsSource from './examples/valid-fields?raw';
import ValidateOn from './examples/validate-on';
import validateOnSource from './examples/validate-on?raw';

/** When errors appear, when fields turn green, and the summary above the form. */
export default { ...formMeta, title: 'Validation/Feedback' } satisfies Meta;

/** With `validateOn="blur"`, an error first shows when its field is left. */
export const OnBlur: Story = {
  ...example(ValidateOn, validateOnSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'E-mail' }), 'jo@');
    await expect(canvas.getByRole('textbox', { name: 'E-mail' })).not.toHaveClass('is-invalid');
    await userEvent.tab();
    await expect(
      await canvas.findByText('Enter an e-mail address, like name@example.com.'),
    ).toBeVisible();
  },
};

/** With `validateOn="change"`, it shows from the first key press. */
export const OnChange: Story = {
  ...example(ValidateOn, validateOnSource),
  args: { validateOn: 'change' },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'User name' }), 'j');
    await expect(await canvas.findByText('Enter at least 3 characters.')).toBeVisible();
  },
};

/** By default, filled fields turn green after a failed submit, and show their `validFeedback`. */
export const ValidAfterAFailedSubmit: Story = {
  ...example(ValidFields, validFieldsSource),
  name: 'Valid After a Failed Submit',
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'User name' }), 'joanna{Enter}');
    await expect(await canvas.findByText('That is a fine name.')).toBeVisible();
    await expect(canvas.getByRole('textbox', { name: 'Note' })).not.toHaveClass('is-valid');
  },
};

/** With `showValidation`, a field turns green as soon as it passes. `false` turns that off. */
export const ValidAtOnce: Story = {
  ...example(ValidFields, validFieldsSource),
  args: { showValidation: true },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'User name' }), 'joanna');
    await expect(await canvas.findByText('That is a fine name.')).toBeVisible();
  },
};

/** `errorSummary` lists the invalid fields and takes the focus. Each link leads to its field. */
export const ErrorSummary: Story = {
  ...example(Summarised, summarisedSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await userEvent.click(await canvas.findByRole('link', { name: 'E-mail: Fill in this field.' }));
    await waitFor(() => expect(canvas.getByRole('textbox', { name: 'E-mail' })).toHaveFocus());
  },
};
