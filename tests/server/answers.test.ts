import * as f from 'bootstrap-form-kit';
import { fromZod } from 'bootstrap-form-kit/zod';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { outcome, outcomeIn } from '../support/outcome';

const draft = f.submit('draft', 'Draft', { validate: false });
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('partial', () => {
  const form = f.defineForm([
    f.text('name', 'Name'),
    f.password('password', 'Password'),
    f.repeat('keys', 'Keys', [f.password('pin', 'PIN')]),
    draft,
  ]);
  const typed = { name: 'Jo', password: 'secret', keys: [{ pin: 'secret' }] };

  test('has passwords on the server, and in no copy or serialised form of the result', async () => {
    const result = await f.parseForm(form, { ...typed, draft: '' });
    expect(result.partial).toEqual(typed);
    expect(asJson(result).partial).toEqual({ name: 'Jo', keys: [{}] });
    for (const copy of [result, { ...result }, structuredClone(result)]) {
      expect(JSON.stringify(copy)).not.toContain('secret');
    }
  });

  test('of a schema keeps its passwords and its bigint from JSON alike', async () => {
    const schema = z.object({ id: z.bigint(), password: z.string() });
    const derived = fromZod(schema, { layout: (it) => [it.id, it.password, draft] });
    const result = await f.parseForm(derived, { id: '12', password: 'secret', draft: '' });
    expect(result.partial).toEqual({ id: 12n, password: 'secret' });
    expect(asJson(result).partial).toEqual({ id: '12' });
    expect(asJson(result.partial).id).toBe('12');
  });

  test.each(['id', 'toJSON'])('with a bigint named %s survives JSON', async (name) => {
    const counted = f.defineForm([f.text(name, 'Id', { schema: z.coerce.bigint() }), draft]);
    const result = await f.parseForm(counted, { [name]: '12', draft: '' });
    expect({ ...result }.partial).toEqual({ [name]: 12n });
    expect(asJson(result).partial).toEqual({ [name]: '12' });
  });
});

describe('a button that is not available', () => {
  const on = f.is('on', true);
  const save = (options) => f.submit('save', 'Save', options);

  test.each([
    ['a disabled draft', save({ validate: false, disabled: f.not(on) }), 'save'],
    ['a disabled submit', save({ disabled: f.not(on) }), 'save'],
    ['a hidden draft', f.when(on, [save({ validate: false })]), 'save'],
    ['a nested one', f.when(on, [f.nested('more', [save({ validate: false })])]), 'more.save'],
  ])('%s is refused, with the input kept', async (_, node, name) => {
    const form = f.defineForm([
      f.checkbox('on', 'On'),
      f.text('a', 'A'),
      node,
      f.submit('go', 'Go'),
    ]);
    const refused = await f.parseForm(form, { a: 'typed', [name]: '' });
    expect(asJson(refused)).toEqual({
      ...{ ok: false, status: 422, errors: {}, input: { on: false, a: 'typed' } },
      formErrors: ['That button is not available with these answers. Check them and try again.'],
    });
    expect((await f.parseForm(form, { on: 'on', [name]: '' })).submitter).toBe(name);
  });

  test('does not stand in the way of a visible field of its name', async () => {
    const form = f.defineForm([
      f.checkbox('on', 'On'),
      f.when(on, [save()], [f.text('save', 'S')]),
    ]);
    expect((await f.parseForm(form, { save: 'a' })).values).toEqual({ on: false, save: 'a' });
  });
});

describe("a widget's mirror and its own input, behind a body parser", () => {
  const custom = (schema) => f.custom('x', 'X', { widget: () => null, schema });
  const range = z.tuple([z.string(), z.string()]).refine(([a, b]) => a <= b, 'Backwards.');

  test.each([
    [f.text('x', 'X'), ['', 'typed'], 'typed'],
    [f.number('x', 'X'), ['1', '2'], 2],
    [f.select('x', 'X', { items: ['a', 'b'] }), ['a', 'b'], 'b'],
    [custom(z.string()), ['', 'typed'], 'typed'],
    [custom(z.int()), ['1', '2'], 2],
    [custom(z.string().min(3, 'Short.')), ['', 'a'], { error: 'Short.' }],
    [custom(range), ['', 'b'], ['', 'b']],
    [custom(range), ['b', 'a'], { error: 'Backwards.' }],
  ])('case %#', async (control, posted, expected) => {
    expect(await outcome(control, posted)).toEqual(expected);
  });
});

test.each([
  [f.repeat('x', 'X', [f.checkbox('a', 'A')]), [true]],
  [f.repeat('x', 'X', [f.checkbox('a', 'A')]), 'on'],
  [f.nested('x', [f.nested('y', [f.text('a', 'A')])]), 'Brno'],
])('a plain value where an object belongs is an error: %#', async (node, posted) => {
  expect((await outcome(node, posted)).error).toMatch(/wrong kind of data/);
});

test('a posted format with a full-width letter is no format', async () => {
  const nodes = [f.formattedDate('x', 'Day'), f.when(f.is('x', f.filled()), [f.text('a', 'A')])];
  const posted = { x: '1.2.2024', __dateFormat: 'd.M.yyyyｊ' };
  expect(await outcomeIn(nodes, posted)).toBe('2024-02-01');
});

test.each([
  [f.date, f.min, '2025-13-45', '2024-02-01', '2024-02-01'],
  [f.date, f.min, '2025-01-01', '2024-02-01', { error: 'Enter Jan 1, 2025 or later.' }],
  [f.formattedDate, f.min, '0000-99-99', '1.2.2024', '2024-02-01'],
  [f.time, f.max, '25:61', '10:00', '10:00'],
  [f.number, f.min, 'abc', '1', 1],
  [f.number, f.min, '10', '9', { error: 'Enter 10 or more.' }],
  [f.number, f.multipleOf, 'abc', '1', 1],
  [f.text, f.minLength, 'abc', 'a', 'a'],
  [f.text, f.minLength, '2', 'a', { error: 'Enter at least 2 characters.' }],
])(
  'a hidden field is a limit only if it holds one: %#',
  async (control, rule, from, x, expected) => {
    const nodes = [f.hidden('from'), control('x', 'X', { rules: [rule(f.ref('from'))] })];
    expect(await outcomeIn(nodes, { from, x })).toEqual(expected);
  },
);

describe('rows that read one long field', () => {
  const note = 'x'.repeat(200_000);
  const parse = (noteOptions, condition) =>
    f.parseForm(
      f.defineForm([
        f.textarea('note', 'Note', noteOptions),
        f.repeat('rows', 'Rows', [f.integer('n', 'N'), f.text('a', 'A', { required: condition })]),
      ]),
      { note, rows: Array.from({ length: 200 }, (_, n) => ({ n })) },
    );

  test.each([f.minLength(10), f.minLength(f.ref('n'))])('count it once: %#', async (rule) => {
    const walks = vi.spyOn(String.prototype, Symbol.iterator);
    const { errors } = await parse({}, f.is('note', rule));
    const ofNote = walks.mock.contexts.filter((text) => text.length === note.length);
    walks.mockRestore();
    expect([Object.keys(errors).length, ofNote.length]).toEqual([200, 1]);
  });

  test('look into a long list without walking it each', async () => {
    const tags = Array.from({ length: 1000 }, (_, at) => `t${at}`);
    let reads = 0;
    const counted = new Proxy(tags, { get: (list, key) => (reads++, list[key]) });
    const options = { rules: [f.oneOf(f.ref('tags'))], required: f.is('tags', 't999') };
    const form = f.defineForm([
      f.custom('tags', 'Tags', { widget: () => null, schema: z.any() }),
      f.repeat('rows', 'Rows', [f.text('a', 'A', options)]),
    ]);
    const rows = Array.from({ length: 200 }, () => ({ a: 't999' }));
    expect((await f.parseForm(form, { tags: counted, rows })).ok).toBe(true);
    expect(reads).toBeLessThan(20 * tags.length);
  });

  test('filter and check it once', async () => {
    const [filter, check] = [vi.fn((text) => text), vi.fn(() => true)];
    const condition = f.and(f.is('n', f.filled()), f.is('note', f.check(check)));
    await parse({ rules: [f.filter(filter)] }, condition);
    // The field's own verdict runs the filter too.
    expect([filter.mock.calls.length, check.mock.calls.length]).toEqual([2, 1]);
  });
});
