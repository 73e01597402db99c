import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { fromZod } from 'bootstrap-form-kit/zod';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';

async function post(schema, data, options?) {
  const result = await f.parseForm(fromZod(schema, options), data);
  return result.ok ? result.values : { errors: result.errors, formErrors: result.formErrors };
}

const postX = (schema, typed, x?) =>
  post(z.object({ x: schema }), { x: typed }, x && { fields: { x } });
const refusal = (errors, formErrors = []) => ({ errors, formErrors });
const rows = (...values) => values.map((value) => ({ value }));
const file = new File(['four'], 'a.txt', { type: 'text/plain' });
const REQUIRED = 'Fill in this field.';

enum Level {
  Low,
  High,
}

describe('the values are the output of the schema', () => {
  test.each([
    ['string', z.string(), ' a ', 'a'],
    ['transform, once', z.string().transform((text) => `${text}!`), 'a', 'a!'],
    ['pipe', z.string().transform(Number).pipe(z.int()), '4', 4],
    ['preprocess', z.preprocess((text) => `${text}b`, z.string().min(2)), 'a', 'ab'],
    ['overwrite', z.string().toUpperCase().regex(/^A/), 'ab', 'AB'],
    ['url', z.url(), 'example.com', 'https://example.com'],
    ['url of another protocol', z.url({ protocol: /^ftp$/ }), 'ftp://a.cz', 'ftp://a.cz'],
    ['number', z.number(), '1,5', 1.5],
    ['coerced number', z.coerce.number(), '0', 0],
    ['bigint', z.bigint().min(1n), '12', 12n],
    ['unticked boolean', z.boolean(), undefined, false],
    ['unticked boolean with a default', z.boolean().default(true), undefined, false],
    ['ticked literal', z.literal(true), 'on', true],
    ['constant', z.literal(2), '3', 2],
    ['enum', z.enum(['a', 'b']), 'b', 'b'],
    ['numeric enum', z.enum(Level), '0', Level.Low],
    ['literal union', z.union([z.literal(1), z.literal('a')]), '1', 1],
    ['ISO date', z.iso.date(), '2024-02-01', '2024-02-01'],
    ['ISO time', z.iso.time({ precision: 0 }), '09:30', '09:30:00'],
    [
      'ISO moment',
      z.iso.datetime({ precision: 3 }),
      '2024-02-01T09:30',
      '2024-02-01T09:30:00.000Z',
    ],
    ['local moment', z.iso.datetime({ local: true }), '2024-02-01T09:30', '2024-02-01T09:30'],
    ['Date', z.date(), '2024-02-01', new Date('2024-02-01T00:00Z')],
    ['file', z.file(), file, file],
    ['instance of File', z.instanceof(File), file, file],
    ['files', z.array(z.file()), [file], [file]],
    ['enums', z.array(z.enum(['a', 'b'])), 'b', ['b']],
    ['no enums', z.array(z.enum(['a', 'b'])), undefined, []],
    ['no enums with a default', z.array(z.enum(['a'])).default(['a']), undefined, []],
    ['plain values', z.array(z.int()), rows('1', '2'), [1, 2]],
    ['arrays of arrays', z.array(z.array(z.int())), rows(rows('1')), [[1]]],
    [
      'objects',
      z.array(z.object({ a: z.int().optional() })),
      [{ a: '1' }, { a: '' }],
      [{ a: 1 }, {}],
    ],
    [
      'intersection',
      z.object({ a: z.int() }).and(z.object({ b: z.int() })),
      { a: '1', b: '2' },
      { a: 1, b: 2 },
    ],
    ['blank nullable', z.string().nullable(), '', null],
    ['blank nullable object', z.object({ a: z.string() }).nullable(), { a: '' }, null],
    ['blank or empty string', z.email().or(z.literal('')), '', ''],
    ['blank default', z.int().default(3), '', 3],
    ['erased nullable default', z.int().nullable().default(3), '', null],
    ['readonly', z.array(z.int()).readonly(), rows('1'), [1]],
    ['blank among literals', z.literal(['a', null]), '', null],
    ['blank among an enum', z.enum(['a', '']), '', ''],
    ['blank in a union of literals', z.union([z.literal(1), z.literal(2), z.null()]), '', null],
    ['outer of two defaults', z.int().default(1).default(2), '', 2],
    ['blank default of a Date', z.date().default(new Date(0)), '', new Date(0)],
    [
      'blank default of a codec',
      z.codec(z.string(), z.int(), { decode: Number, encode: String }).default(3),
      '',
      3,
    ],
    ['blank nullable object with rows', z.object({ a: z.array(z.int()) }).nullable(), {}, null],
    ['catch', z.int().max(1).catch(0), '5', 0],
  ])('%s', async (_, schema, typed, x) => {
    expect(await postX(schema, typed)).toStrictEqual({ x });
  });

  test.each([
    z.string().min(3),
    z.number().nullable(),
    z.enum(['a']),
    z.date(),
    z.file(),
    z.literal(true),
    z.array(z.string()).min(1),
    z.array(z.enum(['a'])).min(1),
    z.object({ a: z.string(), b: z.boolean(), c: z.string().default('c'), d: z.literal('d') }),
  ])('a blank optional field is absent (%#)', async (schema) => {
    expect(await postX(schema.optional(), undefined)).toStrictEqual({});
  });

  test('a computed default is computed for each submit', async () => {
    let count = 0;
    const form = fromZod(z.object({ id: z.int().default(() => count++) }));
    const [first, second] = [await f.parseForm(form, {}), await f.parseForm(form, {})];
    expect(second.values.id).toBeGreaterThan(first.values.id);
  });

  test('zod/mini', async () => {
    const schema = mini.object({
      a: mini.string().check(mini.minLength(2)),
      b: mini.optional(mini.int()),
    });
    expect(await post(schema, { a: 'ab' })).toStrictEqual({ a: 'ab' });
    expect(await post(schema, { a: 'a' })).toEqual(
      refusal({ a: ['Enter at least 2 characters.'] }),
    );
  });
});

describe('messages', () => {
  test.each([
    [z.string(), '', REQUIRED],
    [z.string().optional().nonoptional(), '', REQUIRED],
    [z.string().max(2), 'abc', 'Enter at most 2 characters.'],
    [z.string().length(2), 'abc', 'Enter exactly 2 characters.'],
    [z.string().regex(/^a/), 'b', 'Enter a value in the required format.'],
    [z.email(), 'jo@příklad.cz', 'Enter an e-mail address, like name@example.com.'],
    [z.int(), '1.5', 'Enter a whole number, like 42.'],
    [z.int().positive(), '0', 'Enter 1 or more.'],
    [z.number().positive(), '0', 'Enter something other than 0.'],
    [z.number().max(1.5), '2', 'Enter 1.5 or less.'],
    [z.number().multipleOf(5), '2', 'Enter a multiple of 5.'],
    [z.string().transform(Number).pipe(z.number().min(5)), '2', 'Enter 5 or more.'],
    [z.date().min(new Date('2024-02-01T10:00Z')), '2024-02-01', 'Enter Feb 2, 2024 or later.'],
    [z.literal(true), undefined, 'Tick this box to continue.'],
    [z.array(z.enum(['a', 'b'])).min(2), 'a', 'Choose at least 2.'],
    [z.array(z.string()).min(2).optional(), rows('a'), 'Add at least 2 rows.'],
    [z.array(z.file().mime('image/png')), file, expect.stringContaining('wrong type of file')],
    [z.file().max(2), file, expect.stringContaining('too large')],
    [z.bigint().max(2n), '3', 'Enter 2 or less.'],
    [z.string().transform(Number).pipe(z.int()), '1.5', 'Enter a whole number, like 42.'],
    [
      z
        .string()
        .transform(() => null)
        .pipe(z.string()),
      'a',
      REQUIRED,
    ],
    [
      z
        .string()
        .transform((text) => new Date(text))
        .pipe(z.date().max(new Date(0))),
      '2024-02-01',
      'Enter a valid value.',
    ],
    [z.array(z.int()).min(1).min(2), rows('1'), 'Add at least 2 rows.'],
    [
      z.array(z.int()).pipe(z.array(z.int()).max(2)),
      rows('1', '2', '3'),
      expect.stringMatching(/2 rows/),
    ],
    [z.array(z.int()).pipe(z.never()), rows('1'), 'Enter a valid value.'],
    [z.string().refine(() => false), 'a', 'Enter a valid value.'],
    [z.string('Own'), '', 'Own'],
    [z.string().min(1, 'Own'), '', 'Own'],
    [z.string().min(3, { error: (issue) => `Own ${issue.input}` }), 'a', 'Own a'],
    [z.email('Own'), 'a', 'Own'],
    [z.string().url('Own'), 'a b', 'Own'],
    [z.int('Own'), '1.5', 'Own'],
    [z.number().int('Own'), '1.5', 'Own'],
    [z.literal(true, 'Own'), undefined, 'Own'],
    [z.boolean().refine(Boolean, 'Own'), undefined, 'Own'],
    [z.array(z.string()).min(1, 'Own'), undefined, 'Own'],
    [z.string().refine(async () => false, 'Own'), 'a', 'Own'],
  ])('case %#', async (schema, typed, message) => {
    expect(await postX(schema, typed)).toEqual(refusal({ x: [message] }));
  });

  test('follow the locale as our own rules do', async () => {
    const inGerman = (form) => f.parseForm(form, { x: 'a' }, { locale: de });
    const ours = await inGerman(f.defineForm([f.text('x', 'X', { rules: [f.minLength(3)] })]));
    const derived = await inGerman(fromZod(z.object({ x: z.string().min(3) })));
    expect(derived.errors).toEqual({ x: [expect.stringContaining('Zeichen')] });
    expect(derived.errors).toEqual(ours.errors);
  });

  test('of a field come while other fields are invalid', async () => {
    const schema = z.object({ a: z.string(), b: z.string().refine(async () => false, 'Taken') });
    const form = fromZod(schema);
    for (const b of ['one', 'two']) {
      expect((await f.parseForm(form, { b })).errors).toEqual({ a: [REQUIRED], b: ['Taken'] });
    }
  });

  test('of a refinement land on its path', async () => {
    const schema = z
      .object({ a: z.object({ b: z.string() }), tags: z.array(z.string()) })
      .refine(() => false, { path: ['a', 'b'], message: 'Field' })
      .refine(() => false, { path: ['tags', 0], message: 'Row' })
      .refine(() => false, 'Form');
    expect(await post(schema, { a: { b: 'b' }, tags: rows('t') })).toEqual(
      refusal({ 'a.b': ['Field'], 'tags.0': ['Row'] }, ['Form']),
    );
  });

  test('of a check on the whole object are worded like those of a field', async () => {
    const schema = z.object({ a: z.string() }).pipe(z.object({ a: z.string().min(3) }));
    expect(await post(schema, { a: 'a' })).toEqual(
      refusal({ a: ['Enter at least 3 characters.'] }),
    );
  });

  test.each([
    ['Own', 'Own'],
    [undefined, 'Enter a valid value.'],
  ])('of a plain union come from the chosen branch (%s)', async (message, shown) => {
    const card = z.object({ by: z.literal('card'), code: z.string() });
    const schema = z.union([
      z.object({ by: z.literal('cash') }),
      card.refine(() => false, { path: ['code'], message, abort: true }),
    ]);
    expect(await post(schema, { by: 'card', code: '1' })).toEqual(refusal({ code: [shown] }));
  });

  test('of a union that no branch fits land on the union', async () => {
    const tagged = (by) => z.object({ by: z.literal(by) });
    const schema = z.object({ by: z.string() }).pipe(z.union([tagged('a'), tagged('b')]));
    expect(await post(schema, { by: 'c' })).toEqual(refusal({}, ['Enter a valid value.']));
  });

  test('a refinement that throws fails its field', async () => {
    const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
    const schema = z.string().refine(() => Promise.reject(new Error('Down')));
    expect((await postX(schema, 'a')).errors.x[0]).toContain('could not be checked');
    expect(reported).toHaveBeenCalledOnce();
  });

  test('an optional object that is begun must be finished', async () => {
    const schema = z.object({ a: z.string(), b: z.string() }).optional();
    expect(await postX(schema, { a: 'a' })).toEqual(refusal({ 'x.b': [REQUIRED] }));
  });
});

describe('a discriminated union', () => {
  const payment = z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), code: z.int() }),
    z.object({ by: z.enum(['bank', 'post']), code: z.string().min(3) }),
    z.strictObject({ by: z.literal('cash') }),
  ]);

  test.each([
    [
      { by: 'card', code: '12' },
      { by: 'card', code: 12 },
    ],
    [
      { by: 'post', code: '123' },
      { by: 'post', code: '123' },
    ],
    [{ by: 'cash', code: '1' }, { by: 'cash' }],
  ])('gives the branch of %o, at any level', async (typed, value) => {
    expect(await post(payment, typed)).toStrictEqual(value);
    expect(await postX(payment, typed)).toStrictEqual({ x: value });
    expect(await postX(z.array(payment), [typed])).toStrictEqual({ x: [value] });
  });

  test('checks the chosen branch alone', async () => {
    expect(await post(payment, {})).toEqual(refusal({ by: ['Choose an option.'] }));
    expect(await post(payment, { by: 'bank', code: '12' })).toEqual(
      refusal({ code: ['Enter at least 3 characters.'] }),
    );
    expect(await postX(payment.optional(), {})).toStrictEqual({});
  });

  test('on a boolean is a checkbox', async () => {
    const schema = z.discriminatedUnion('ship', [
      z.object({ ship: z.literal(false) }),
      z.object({ ship: z.literal(true), to: z.string() }),
    ]);
    expect(await post(schema, {})).toStrictEqual({ ship: false });
    expect(await post(schema, { ship: 'on' })).toEqual(refusal({ to: [REQUIRED] }));
  });
});

describe('fields', () => {
  test.each([
    [z.string(), { required: false }, '', ''],
    [z.int(), { kind: 'hidden' }, '7', 7],
    [z.string(), { kind: 'hidden' }, '7', '7'],
    [z.literal([1, 2]), { kind: 'hidden' }, '2', 2],
    [
      z.date(),
      { kind: 'hidden' },
      '2024-02-01T09:30:15.250Z',
      new Date('2024-02-01T09:30:15.250Z'),
    ],
    [z.date(), { kind: 'text' }, '2024-02-01', new Date('2024-02-01')],
    [z.int().min(200).max(300), { kind: 'slider' }, '250', 250],
    [z.boolean(), { kind: 'radioList' }, 'false', false],
    [z.date(), { kind: 'formattedDate' }, '1.2.2024', new Date('2024-02-01')],
    [z.date(), { kind: 'dateTime' }, '2024-02-01T09:30', new Date('2024-02-01T09:30Z')],
    [z.array(z.string()), { kind: 'multiSelect', items: ['a', 'b'] }, 'b', ['b']],
    [z.tuple([z.int(), z.int()]), { widget: () => null }, '[1,2]', [1, 2]],
  ])('case %#', async (schema, override, typed, x) => {
    expect(await postX(schema, typed, override)).toStrictEqual({ x });
  });

  test.each([
    [z.literal([1, 2]), 'hidden', '3', 'Enter a valid value.'],
    [z.bigint(), 'text', '1.5', 'Enter a valid value.'],
    [z.date(), 'text', 'soon', 'Enter a valid value.'],
    [
      z.date().min(new Date('2024-02-01T09:30:20Z')),
      'dateTime',
      '2024-02-01T09:30',
      'Enter Feb 1, 2024, 9:31 AM or later.',
    ],
    [
      z.date().min(new Date('2024-02-01T09:30Z')),
      'formattedDate',
      '1.2.2024',
      expect.stringMatching(/^Enter 2\D+2\D+2024 or later/),
    ],
  ])('another kind refuses what the schema does (%#)', async (schema, kind, typed, message) => {
    expect(await postX(schema, typed, { kind })).toEqual(refusal({ x: [message] }));
  });

  test('adds rules, in rows too', async () => {
    const schema = z.object({ items: z.array(z.object({ qty: z.int() })) });
    const fields = { 'items.qty': { rules: [f.max(2)] } };
    expect(await post(schema, { items: [{ qty: '3' }] }, { fields })).toEqual(
      refusal({ 'items.0.qty': ['Enter 2 or less.'] }),
    );
  });
});

test('a layout may hide optional keys behind an omitted control', async () => {
  const schema = z
    .object({
      note: z.string().or(z.undefined()),
      car: z.object({ plate: z.string() }).optional(),
      tags: z.array(z.string()).optional(),
    })
    .partial();
  const layout = (controls) => [
    f.checkbox('more', 'More', { omitted: true }),
    f.when(f.is('more', true), Object.values(controls)),
  ];
  const typed = { note: 'a', car: { plate: 'b' }, tags: rows('c') };
  expect(await post(schema, typed, { layout })).toStrictEqual({});
  expect(await post(schema, { ...typed, more: 'on' }, { layout })).toEqual({
    ...typed,
    tags: ['c'],
  });
});

describe('defining throws', () => {
  const tree = z.object({ children: z.array(z.lazy(() => tree)) });

  test.each([
    z.record(z.string(), z.string()),
    z.tuple([z.string()]),
    z.any(),
    z.set(z.string()),
    z.union([z.string(), z.number()]),
    z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]),
    z.looseObject({}),
    z.literal([1n, 2n]),
    z.union([z.null(), z.undefined()]),
  ])('on what no control can hold (%#)', (b) => {
    expect(() => fromZod(z.object({ a: z.object({ b }) }))).toThrow(/"a\.b".*fields\["a\.b"\]/);
  });

  const one = z.object({ a: z.string() });
  test.each([
    [tree, {}, /"children".*contains itself/],
    [z.string(), {}, /takes a zod 4 object/],
    [{ _def: {} }, {}, /takes a zod 4 object/],
    [one, { fields: { b: {} } }, /"b".*no such path/],
    [one, { fields: { a: { kind: 'txt' } } }, /"a".*"txt"/],
    [one, { fields: { a: { disabled: true } } }, /"a".*readOnly/],
    [one, { layout: () => [] }, /"a".*leaves it out/],
    [one, { layout: ({ a }) => [a, f.text('b', 'B')] }, /"b".*omitted/],
  ])('on a mistake (%#)', (schema, options, message) => {
    expect(() => fromZod(schema, options)).toThrow(message);
  });
});
