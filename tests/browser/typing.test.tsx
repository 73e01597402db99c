import { render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

// A browser lets each input hide the form's own property of that name. jsdom does not.
const NAMES = [
  ...['submit', 'type', 'root', 'toString', 'length', '0', 'elements', 'action', 'method', 'id'],
  ...['reset', 'requestSubmit', 'querySelector', 'querySelectorAll', 'contains', 'children'],
  ...['nodeName', 'nodeType', 'setAttribute', 'insertBefore', 'removeChild'],
];

function press(name: string) {
  screen.getByRole('button', { name }).focus();
  return userEvent.keyboard('{Enter}');
}

test("fields may be named after the form's own properties", async () => {
  const form = f.defineForm([
    ...NAMES.map((name) => f.text(name, name, { required: name === 'elements' })),
    f.submit('send', 'Send'),
    f.reset('clear', 'Clear'),
  ]);
  const defaults = Object.fromEntries(NAMES.map((name) => [name, name === 'elements' ? '' : name]));
  const action = vi.fn();
  render(<BootstrapForm form={form} defaultValues={defaults} action={action} />);
  const elements = screen.getByRole<HTMLInputElement>('textbox', { name: 'elements' });

  // By keyboard: the test runner's locators stumble over a form whose `id` is an input.
  await press('Send');
  await expect.poll(() => document.activeElement === elements).toBe(true);
  await userEvent.keyboard('x');
  await press('Clear');
  await expect.poll(() => elements.value).toBe('');
  elements.focus();
  await userEvent.keyboard('typed{Enter}');

  await expect.poll(() => action).toHaveBeenCalledOnce();
  const result = await f.parseForm(form, action.mock.calls[0]![0]);
  expect(result.ok && result.values).toEqual({ ...defaults, elements: 'typed' });
});

test.each(['date', 'time', 'dateTime'] as const)(
  'a half-filled %s is an error until it is erased',
  async (kind) => {
    const onSubmit = vi.fn();
    const form = f.defineForm([f[kind]('x', 'When'), f.submit('send', 'Send')]);
    render(<BootstrapForm form={form} onSubmit={onSubmit} />);
    const input = screen.getByLabelText('When');
    const send = screen.getByRole('button', { name: 'Send' });

    await userEvent.tab();
    await userEvent.keyboard('11');
    await userEvent.click(send);
    await expect.element(input).toHaveAccessibleDescription(/is incomplete/);
    expect(onSubmit).not.toHaveBeenCalled();

    await userEvent.click(input, { position: { x: 8, y: 8 } });
    await userEvent.keyboard('{ArrowLeft}{ArrowLeft}{Backspace}');
    await userEvent.click(send);
    await expect.poll(() => onSubmit).toHaveBeenCalledWith({ x: null }, expect.anything());
  },
);
