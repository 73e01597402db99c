import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { defineForm } from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { expect, test, vi } from 'vitest';

const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const messages = () => screen.queryAllByText('Fill in this field.');

// As in a monorepo whose shared definitions have a copy of the package to themselves.
test('a definition from another copy of the package works', async () => {
  vi.resetModules();
  const f = await import('bootstrap-form-kit');
  expect(f.defineForm).not.toBe(defineForm);
  const rows = f.repeat('items', 'Items', [f.text('name', 'Name', { required: true })], { min: 1 });
  const size = f.select('size', 'Size', {
    items: f.dependsOn('large', (large: boolean) => (large ? ['L'] : ['S'])),
  });
  const form = f.defineForm([
    f.steps([f.step('One', [rows]), f.step('Two', [f.checkbox('large', 'Large'), size])]),
    f.submit('send', 'Send'),
  ]);
  const onSubmit = vi.fn();
  render(<BootstrapForm form={form} onSubmit={onSubmit} />);

  await press('Add row');
  await press('Next');
  expect(messages()).toHaveLength(2);
  for (const input of screen.getAllByRole('textbox')) await userEvent.type(input, 'a');
  expect(messages()).toHaveLength(0);

  await press('Next');
  await userEvent.selectOptions(screen.getByLabelText('Size'), 'S');
  await userEvent.click(screen.getByLabelText('Large'));
  await press('Send');
  expect(onSubmit.mock.calls[0][0]).toEqual({
    items: [{ name: 'a' }, { name: 'a' }],
    large: true,
    size: null,
  });
});
