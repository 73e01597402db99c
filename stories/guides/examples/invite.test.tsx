import '@testing-library/jest-dom/vitest';
import { cleanup, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { afterEach, expect, test, vi } from 'vitest';
import { Invite, invite } from './invite';

afterEach(cleanup);

test('refuses an empty form, and then sends typed values', async () => {
  const send = vi.fn();
  render(<Invite send={send} />);
  const email = screen.getByRole('textbox', { name: 'E-mail' });

  await userEvent.click(screen.getByRole('button', { name: 'Invite' }));
  await waitFor(() => expect(email).toHaveAccessibleDescription('Fill in this field.'));
  expect(send).not.toHaveBeenCalled();

  await userEvent.type(email, 'ada@example.com');
  await userEvent.type(screen.getByRole('textbox', { name: 'Seats' }), '3{Enter}');
  await waitFor(() => expect(send).toHaveBeenCalledWith({ email: 'ada@example.com', seats: 3 }));
});

test('allows five seats at most', async () => {
  const result = await f.parseForm(invite, { email: 'ada@example.com', seats: '6' });
  expect(result).toMatchObject({ ok: false, errors: { seats: [expect.stringContaining('5')] } });
});
