import * as f from 'bootstrap-form-kit';
import { fromZod, toZod } from 'bootstrap-form-kit/zod';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';

async function outcome(schema, options, x, parseOptions?) {
  const form = fromZod(z.object({ x: schema }), { fields: { x: options } });
  const result = await f.parseForm(form, { x }, parseOptions);
  return result.ok ? result.values.x : result.errors.x[0];
}

describe('fromZod', () => {
  const money = { kind: 'money', currency: 'EUR' };
  const zone = { kind: 'dateTime', timeZone: 'Europe/Prague' };

  it.each([
    [z.number(), money, '1,234.5', 1234.5],
    [z.number().min(5), money, '4', expect.stringContaining('€5.00')],
    [z.number(), money, '1.234', 'Enter at most 2 decimal places.'],
    [z.string(), money, '19.9', '19.90'],
    [z.number(), { decimals: 1 }, '1.25', 'Enter at most 1 decimal place.'],
    [z.string().max(5), { counter: true }, 'abc', 'abc'],
    [z.string(), { kind: 'password', reveal: true }, ' a', ' a'],
    [z.enum(['a', 'b']), { kind: 'radioList', buttons: true }, 'b', 'b'],
    [z.date(), zone, '2024-07-01T12:00', new Date('2024-07-01T10:00Z')],
    [
      z.date().min(new Date('2024-07-01T10:00Z')),
      zone,
      '2024-07-01T11:59',
      expect.stringContaining('12:00 PM'),
    ],
    [z.iso.datetime(), zone, '2024-07-01T12:00', '2024-07-01T10:00:00.000Z'],
    [z.iso.datetime({ precision: -1 }), zone, '2024-07-01T12:00', '2024-07-01T10:00Z'],
    [z.iso.datetime({ precision: 0 }), zone, '2024-07-01T12:00', '2024-07-01T10:00:00Z'],
    [z.iso.datetime({ precision: 6 }), zone, '2024-07-01T12:00', '2024-07-01T10:00:00.000000Z'],
  ])('%#: takes the options of a control', async (schema, options, typed, expected) => {
    expect(await outcome(schema, options, typed)).toEqual(expected);
  });

  it('keeps a stored moment', async () => {
    const x = new Date('2024-10-27T01:30:15.250Z');
    expect(await outcome(z.date(), zone, '2024-10-27T02:30', { defaultValues: { x } })).toEqual(x);
  });
});

describe('toZod', () => {
  const schema = toZod(
    f.defineForm([
      f.hidden('id', { as: 'number' }),
      f.money('price', 'Price', { currency: 'EUR', required: true, rules: [f.min(0)] }),
      f.money('exact', 'Exact', { currency: 'EUR', as: 'string', required: true }),
      f.dateTime('at', 'At', { timeZone: 'local', required: true }),
    ]),
  );
  const valid = { id: 7, price: 19.9, exact: '19.90', at: '2024-10-27T01:30:15.000Z' };

  it('accepts what the form can submit, and nothing else', () => {
    expect(schema.parse(valid)).toEqual(valid);
    const wrong = [
      { id: '7' },
      { price: 19.999 },
      { exact: 19.9 },
      { exact: '19.9' },
      { at: '2024-10-27T01:30' },
    ];
    expect(wrong.filter((it) => schema.safeParse({ ...valid, ...it }).success)).toEqual([]);
  });

  it('tells JSON Schema their types', () => {
    expect(z.toJSONSchema(schema).properties).toMatchObject({
      price: { type: 'number', minimum: 0 },
      exact: { type: 'string' },
      at: { type: 'string', format: 'date-time' },
    });
  });
});
