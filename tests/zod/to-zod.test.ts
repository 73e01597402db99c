import * as f from 'bootstrap-form-kit';
import { fromZod, toZod } from 'bootstrap-form-kit/zod';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const order = f.defineForm(
  [
    f.text('name', 'Name', { required: true, description: 'In full.', rules: [f.maxLength(5)] }),
    f.text('zip', 'ZIP', { rules: [f.digits()] }),
    f.select('size', 'Size', {
      required: true,
      items: ['s', 'm', { value: 'l', label: 'L', disabled: true }],
    }),
    f.checkboxList('extras', 'Extras', { items: [1, 2] }),
    f.checkbox('ship', 'Ship'),
    f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
    f.integer('most', 'Most', { required: true, rules: [f.between(1, 9)] }),
    f.repeat('items', 'Items', [f.number('qty', 'Qty', { rules: [f.max(f.ref('most'))] })], {
      max: 2,
    }),
    f.submit('send', 'Send'),
  ],
  { validate: ({ name }) => (name === 'root' ? { formErrors: ['Reserved'] } : undefined) },
);
const valid = {
  name: 'Jo',
  zip: '',
  size: 's',
  extras: [2, 1],
  ship: false,
  most: 3,
  items: [{ qty: 1.234 }],
};

describe('toZod', () => {
  test('accepts what the form submits, synchronously, also inside another schema', () => {
    expect(toZod(order).parse(valid)).toStrictEqual(valid);
    expect(z.array(toZod(order)).parse([valid])).toStrictEqual([valid]);
  });

  test.each([
    [{ name: '' }, ['name'], 'Fill in this field.'],
    [{ name: ' Jo' }, ['name'], 'Enter a valid value.'],
    [{ name: 'root' }, [], 'Reserved'],
    [{ ship: true }, ['street'], 'Fill in this field.'],
    [{ street: 'Hidden' }, ['street'], 'Leave this field empty.'],
    [{ items: [{ qty: 4 }] }, ['items', 0, 'qty'], 'Enter 3 or less.'],
    [{ extras: [1, 1] }, ['extras'], 'Enter a valid value.'],
    [{ size: 'l' }, ['size'], expect.any(String)],
    [{ most: '3' }, ['most'], expect.any(String)],
    [{ zip: undefined }, ['zip'], expect.any(String)],
    [{ admin: true }, [], expect.any(String)],
  ])('refuses %o', (change, path, message) => {
    const { error } = toZod(order).safeParse({ ...valid, ...change });
    expect(error.issues).toMatchObject([{ path, message }]);
  });

  test('needs parseAsync for async checks', async () => {
    const rules = [f.checkAsync(async (name) => name !== 'jo' || 'Taken')];
    const schema = toZod(f.defineForm([f.text('name', 'Name', { rules })]));
    expect(() => schema.parse({ name: 'al' })).toThrow(/async/i);
    expect(await schema.parseAsync({ name: 'al' })).toEqual({ name: 'al' });
    expect((await schema.safeParseAsync({ name: 'jo' })).error.issues[0].message).toBe('Taken');
  });

  test('does without omitted fields, whatever depends on them', () => {
    const schema = toZod(
      f.defineForm([
        f.password('secret', 'Secret', { rules: [f.equals(f.ref('again'))] }),
        f.password('again', 'Again', { omitted: true, required: true }),
        f.checkbox('ship', 'Ship', { omitted: true }),
        f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
      ]),
    );
    const accepts = (more) => schema.safeParse({ secret: 's', ...more }).success;
    expect([{}, { street: 'A' }, { street: '' }, { ship: true }].map(accepts)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('gives back the schema that a form was made from', () => {
    const schema = z.object({ a: z.string() });
    expect(toZod(fromZod(schema))).toBe(schema);
  });

  test('shows required fields, limits and enums in JSON Schema', () => {
    expect(z.toJSONSchema(toZod(order))).toMatchObject({
      required: ['name', 'zip', 'size', 'extras', 'ship', 'most', 'items'],
      additionalProperties: false,
      properties: {
        name: {
          type: 'string',
          title: 'Name',
          description: 'In full.',
          minLength: 1,
          maxLength: 5,
        },
        zip: { anyOf: [{ pattern: '^(?:[0-9]+)$' }, { const: '' }] },
        size: { enum: ['s', 'm'] },
        extras: { items: { enum: [1, 2] } },
        most: { type: 'integer', minimum: 1, maximum: 9 },
        items: { maxItems: 2, items: { required: ['qty'] } },
      },
    });
  });
});

describe('toZod of one control', () => {
  const schemaOf = (...nodes) => toZod(f.defineForm(nodes));
  const file = new File(['a'], 'a.txt');
  const cities = f.dependsOn('land', () => ['Oslo']);

  test.each([
    ['upload', f.upload('x', 'X'), file, 'a.txt'],
    ['multiUpload', f.multiUpload('x', 'X'), [file], file],
    ['custom', f.custom('x', 'X', { schema: z.array(z.int()), widget: () => null }), [1], ['a']],
    ['dependent items', f.select('x', 'X', { items: cities }), 'Oslo', 'Rome'],
    ['no items', f.select('x', 'X', { items: [] }), null, 'Oslo'],
    [
      'unlimited rows',
      f.repeat('x', null, [f.integer('n', null)], { max: Infinity }),
      [{ n: 1 }],
      [1],
    ],
  ])('%s', (_, node, good, bad) => {
    const schema = schemaOf(f.text('land', 'Land'), node);
    const accepts = (x) => schema.safeParse({ land: 'no', x }).success;
    expect([good, bad].map(accepts)).toEqual([true, false]);
  });

  test('follows an omitted choice to either branch of a shared name', () => {
    const schema = schemaOf(
      f.select('by', 'By', { items: ['id', 'name'], omitted: true }),
      f.when(f.is('by', 'id'), [f.integer('x', 'Id')], [f.text('x', 'Name')]),
    );
    expect([1, 'Jo', true].map((x) => schema.safeParse({ x }).success)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('guesses an omitted text whatever its default', () => {
    const schema = schemaOf(
      f.text('mail', 'Mail', { rules: [f.equals(f.ref('again'))] }),
      f.text('again', 'Again', { omitted: true, defaultValue: 'other' }),
      f.submit('send', 'Send'),
    );
    expect(schema.parse({ mail: 'a' })).toEqual({ mail: 'a' });
  });
});
