import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import SignUp from './examples/sign-up';
import source from './examples/sign-up?raw';

/** A group, a grid row, a rule and a conditional field. Submit it to see the typed values. */
export default { ...formMeta, title: 'Complete forms/Sign-up' } satisfies Meta;

export const Empty: Story = example(SignUp, source);

/** Bad input is refused with a message, and the first invalid field gets the focus. */
export const Invalid: Story = {
  ...example(SignUp, source),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText('Surname'), 'Doe');
    await userEvent.type(canvas.getByLabelText('Age'), '12{Enter}');
    await expect(await canvas.findByText('Enter a number from 18 to 120.')).toBeVisible();
    await waitFor(() => expect(canvas.getByRole('textbox', { name: 'First name' })).toHaveFocus());
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Submitted: Story = {
  ...example(SignUp, source),
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'First name' }), 'Jo');
    await userEvent.type(canvas.getByRole('textbox', { name: 'E-mail' }), 'jo@example.com');
    await userEvent.type(canvas.getByLabelText('Age'), '36');
    await userEvent.click(canvas.getByRole('button', { name: 'Sign up' }));
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({
        firstName: 'Jo',
        surname: '',
        email: 'jo@example.com',
        age: 36,
        ship: false,
      }),
    );
  },
};
