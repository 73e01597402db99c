import { render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';

const branch = (by, properties) => ({
  type: 'object',
  title: `By ${by}`,
  properties: { by: { const: by }, ...properties },
  required: ['by', ...Object.keys(properties)],
});

const form = fromZod(
  z.fromJSONSchema({
    type: 'object',
    required: ['mail', 'pay'],
    properties: {
      mail: { type: 'string', format: 'email', title: 'E-mail', description: 'For the ticket.' },
      seats: { type: 'integer', minimum: 1, default: 2 },
      note: { type: ['string', 'null'] },
      row: {
        oneOf: [
          { const: 1, title: 'Front' },
          { const: 2, title: 'Back' },
        ],
      },
      days: { type: 'array', uniqueItems: true, items: { enum: ['mo', 'tu'] } },
      tags: { type: 'array', uniqueItems: true, items: { type: 'string' } },
      pay: { oneOf: [branch('cash', {}), branch('card', { code: { $ref: '#/$defs/code' } })] },
    },
    $defs: { code: { type: 'string', minLength: 3 } },
  }),
);

test('titles, descriptions, formats and defaults reach the page', () => {
  render(<BootstrapForm form={form} />);
  const mail = screen.getByRole('textbox', { name: 'E-mail' });
  expect(mail).toHaveAccessibleDescription('For the ticket.');
  expect(mail).toHaveAttribute('inputmode', 'email');
  expect(screen.getByLabelText('Seats')).toHaveValue('2');
  expect(screen.getByRole('option', { name: 'Front' })).toHaveValue('1');
  expect(screen.getByRole('option', { name: 'By card' })).toHaveValue('card');
});

test('values and errors follow the schema', async () => {
  const valid = { mail: 'jo@example.com', row: '2', days: 'tu', pay: { by: 'card', code: '123' } };
  expect((await f.parseForm(form, valid)).values).toStrictEqual({
    ...valid,
    seats: 2,
    row: 2,
    days: ['tu'],
  });
  const invalid = await f.parseForm(form, { ...valid, seats: '0', pay: { by: 'card', code: '1' } });
  expect(invalid.errors).toEqual({
    seats: ['Enter 1 or more.'],
    'pay.code': ['Enter at least 3 characters.'],
  });
  const twice = await f.parseForm(form, { ...valid, tags: [{ value: 'a' }, { value: 'a' }] });
  expect(Object.keys(twice.errors)).toEqual(['tags.1']);
});
