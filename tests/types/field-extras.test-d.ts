import * as f from 'bootstrap-form-kit';
import type { BootstrapFormProps } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

const form = f.defineForm(
  [
    f.hidden('id', { as: 'number' }),
    f.hidden('revision', { as: 'number', required: true, rules: [f.min(1)] }),
    f.hidden('token'),
    f.money('price', 'Price', { currency: 'EUR', rules: [f.min(0)] }),
    f.money('exact', 'Exact', {
      currency: 'EUR',
      as: 'string',
      required: true,
      rules: [f.min(f.ref('price'))],
    }),
    f.number('weight', 'Weight', { decimals: 3 }),
    f.dateTime('from', 'From', { timeZone: 'local', required: true }),
    f.formattedDateTime('to', 'To', { timeZone: 'Europe/Prague' }),
    f.radioList('size', 'Size', { items: ['S', 'M'], buttons: true }),
    f.checkboxList('days', 'Days', { items: [1, 2], buttons: true }),
    f.password('password', 'Password', { reveal: true, required: true }),
    f.textarea('note', 'Note', { counter: true, rules: [f.maxLength(5)] }),
  ],
  { nullable: true },
);

test('the values', () => {
  expectTypeOf<f.Values<typeof form>>().toEqualTypeOf<{
    id: number | null;
    revision: number;
    token: string | null;
    price: number | null;
    exact: string;
    weight: number | null;
    from: string;
    to: string | null;
    size: 'S' | 'M' | null;
    days: (1 | 2)[];
    password: string;
    note: string | null;
  }>();
});

test('defaults come as a database gives them', () => {
  type Defaults = BootstrapFormProps<typeof form>['defaultValues'];
  expectTypeOf({ id: '7', price: '19.90', exact: 19.9, from: new Date() }).toExtend<Defaults>();
  expectTypeOf({ price: true }).not.toExtend<Defaults>();
});

test('a check is given the value', () => {
  f.money('a', 'A', {
    currency: 'EUR',
    rules: [f.check((it) => !!expectTypeOf(it).toEqualTypeOf<number>())],
  });
  f.money('a', 'A', {
    currency: 'EUR',
    as: 'string',
    rules: [f.check((it) => !!expectTypeOf(it).toEqualTypeOf<string>())],
  });
  f.hidden('a', { rules: [f.check((it) => !!expectTypeOf(it).toEqualTypeOf<string>())] });
  f.hidden('a', {
    as: 'number',
    rules: [f.check((it) => !!expectTypeOf(it).toEqualTypeOf<number>())],
  });
});

test('mistakes', () => {
  // @ts-expect-error it needs a currency
  f.money('a', 'A', {});
  // @ts-expect-error an amount has no length
  f.money('a', 'A', { currency: 'EUR', as: 'string', rules: [f.maxLength(5)] });
  // @ts-expect-error a number is always null when empty
  f.hidden('a', { as: 'number', nullable: false });
  // @ts-expect-error an integer has no decimals
  f.integer('a', 'A', { decimals: 2 });
  // @ts-expect-error a day has no zone
  f.formattedDate('a', 'A', { timeZone: 'local' });
  // @ts-expect-error nor has a time of day
  f.time('a', 'A', { timeZone: 'local' });
  // @ts-expect-error only a password is revealed
  f.text('a', 'A', { reveal: true });
  // @ts-expect-error a password's length is not shown
  f.password('a', 'A', { counter: true });
  // @ts-expect-error a drop-down has no buttons
  f.select('a', 'A', { items: ['a'], buttons: true });
});

test('errorsFrom gives what a handler and withErrors take', () => {
  const errors = f.errorsFrom(form, {} as unknown);
  expectTypeOf(errors).toExtend<f.Errors>();
  expectTypeOf(errors).toExtend<Parameters<typeof f.withErrors>[1]>();
});

test('fromZod takes the options', () => {
  fromZod(z.object({ price: z.number(), exact: z.string(), at: z.date() }), {
    fields: {
      price: { kind: 'money', currency: 'EUR' },
      exact: { kind: 'money', currency: 'EUR', rules: [f.min(0)] },
      at: { kind: 'dateTime', timeZone: 'local' },
    },
  });
});
