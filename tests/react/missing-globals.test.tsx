// Vitest lends jsdom some of Node's globals, and Jest does not.
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { expect, test, vi } from 'vitest';

test('parseForm needs no Request', async () => {
  vi.stubGlobal('Request', undefined);
  const form = f.defineForm([f.integer('age', 'Age')]);
  expect(await f.parseForm(form, { age: '7' })).toMatchObject({ values: { age: 7 } });
});

test('a chosen image is listed without its picture where there are no object URLs', async () => {
  vi.stubGlobal('URL', Object.assign(class extends URL {}, { createObjectURL: undefined }));
  const form = f.defineForm([f.attachment('photo', 'Photo')]);
  const { container } = render(<BootstrapForm form={form} />);
  const photo = new File(['x'], 'me.png', { type: 'image/png' });
  await userEvent.upload(screen.getByLabelText('Photo'), photo);
  expect(screen.getByText('me.png')).toBeInTheDocument();
  expect(container.querySelector('img')).toBeNull();
});
