import { render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, FormKitProvider } from 'bootstrap-form-kit/react';
import { expect, test } from 'vitest';

const form = f.defineForm([
  f.email('email', 'E-mail', { required: true }),
  f.password('password', 'Password', { required: true }),
  f.password('hint', 'Password hint'),
]);

test('a required field is found by role and name, or by its label with the asterisk', () => {
  render(<BootstrapForm form={form} />);
  expect(screen.getByRole('textbox', { name: 'E-mail' })).toHaveAttribute('name', 'email');
  expect(screen.getByLabelText('Password*')).toHaveAttribute('name', 'password');
  expect(screen.getByLabelText(/^Password\*?$/)).toHaveAttribute('name', 'password');
});

test('a provider that removes the mark lets the bare label find it', () => {
  const renderer = f.createRenderer({ config: { requiredMark: { elementName: null } } });
  render(
    <FormKitProvider renderer={renderer}>
      <BootstrapForm form={form} />
    </FormKitProvider>,
  );
  expect(screen.getByLabelText('E-mail')).toBeRequired();
});
