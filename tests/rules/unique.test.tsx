import * as f from 'bootstrap-form-kit';
import { toZod } from 'bootstrap-form-kit/zod';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { enter, errors, press, toggle } from '../support/changing-form';
import { edit } from '../support/editing';

const TWIN = 'Another row has this value. Enter a different one.';
const list = (...nodes) => f.repeat('r', 'Rows', nodes);
const code = (...rules) => f.text('x', 'X', { rules });
const lower = f.filter((text) => text.toLowerCase());
const rows = (...values) => ({ r: values.map((x) => ({ x })) });

/** The paths that a server refuses. */
async function refused(nodes, data) {
  return Object.keys((await f.parseForm(f.defineForm(nodes), data)).errors ?? {});
}

describe('on a page', () => {
  test('it shows while one types, though other fields are invalid, and goes with the twin', async () => {
    const page = edit(
      [list(code(f.unique()), f.text('y', 'Y', { required: true }))],
      rows('a', 'b', 'c'),
    );
    enter('r.2.x', 'a');
    expect(errors()).toEqual({ 'r.2.x': TWIN });
    await page.save();
    expect(errors()).toMatchObject({ 'r.0.x': TWIN, 'r.2.x': TWIN });
    await press('Remove (Row 1)');
    expect(Object.keys(errors())).toEqual(['r.0.y', 'r.1.y']);
  });

  test('no other rule of its field shows early', () => {
    edit([list(code(f.unique('Twice: {value}'), f.minLength(3)))], rows('abc', ''));
    enter('r.1.x', 'a');
    expect(errors()).toEqual({});
    enter('r.1.x', 'abc');
    expect(errors()).toEqual({ 'r.1.x': 'Twice: abc' });
  });

  test('it follows the condition of an onlyIf', () => {
    edit([f.checkbox('on', 'On'), list(code(f.onlyIf(f.is('on', true), [f.unique()])))], {
      on: true,
      ...rows('a', ''),
    });
    enter('r.1.x', 'a');
    expect(errors()).toEqual({ 'r.1.x': TWIN });
    toggle('on');
    expect(errors()).toEqual({});
  });

  test('it shows at once on a default that follows', () => {
    const slug = f.text('slug', 'Slug', {
      defaultValue: f.derive(['x'], (x) => x.toLowerCase()),
      rules: [f.unique()],
    });
    edit([list(code(), slug)], rows('a', 'b'));
    enter('r.1.x', 'A');
    expect(errors()).toEqual({ 'r.1.slug': TWIN });
  });
});

describe('on a server', () => {
  const rules = [f.unique()];
  const file = (name) => new File(['1'], name);
  const items = ['a', 'b'];
  const any = { widget: () => null, schema: z.any(), rules };
  test.each([
    ['trimmed text', code(...rules), ['a', 'A', ' a ']],
    ['a filter before it', code(lower, ...rules), ['a', 'b', 'A']],
    ['a filter after it', code(...rules, lower), ['a', 'b', 'A']],
    [
      'a filter under onlyIf',
      code(f.onlyIf(f.is('x', f.filled()), [lower, ...rules])),
      ['a', 'b', 'A'],
    ],
    ['numbers however spelt', f.number('x', 'X', { rules }), ['0', '1', '0.0']],
    ['one tick at most', f.checkbox('x', 'X', { rules }), ['on', '', 'on']],
    [
      'lists in any order',
      f.checkboxList('x', 'X', { items, rules }),
      [['a', 'b'], ['a'], ['b', 'a']],
    ],
    ['objects in any order', f.custom('x', 'X', any), [{ a: 1, b: 2 }, { a: 2 }, { b: 2, a: 1 }]],
    ['files', f.upload('x', 'X', { rules }), [file('a'), file('b'), file('a')]],
  ])('it compares %s', async (_, control, values) => {
    expect(await refused([list(control)], rows(...values, '', ''))).toEqual(['r.0.x', 'r.2.x']);
  });

  test('it compares computed values', async () => {
    const size = f.computed(
      'n',
      'N',
      f.derive(['x'], (x) => BigInt(x.length)),
      { rules },
    );
    expect(await refused([list(code(), size)], rows('a', 'bb', 'c'))).toEqual(['r.0.n', 'r.2.n']);
  });

  test('it reaches through a nested, and keeps to its own list', async () => {
    const inner = f.repeat('in', 'In', [f.nested('n', [code(...rules)])]);
    const row = (...values) => ({ in: values.map((x) => ({ n: { x } })) });
    expect(await refused([list(inner)], { r: [row('a'), row('a', 'b', 'b')] })).toEqual([
      'r.1.in.1.n.x',
      'r.1.in.2.n.x',
    ]);
  });

  const on = f.is('on', true);
  test.each([
    ['it is turned off', code(f.onlyIf(on, rules))],
    ['its field is hidden', f.when(on, [code(...rules)])],
    ['its field is disabled', f.text('x', 'X', { rules, disabled: f.not(on) })],
  ])('a row does not count where %s', async (_, node) => {
    const data = (...flags) => ({ r: flags.map((on) => ({ on, x: 'a' })) });
    const nodes = [list(f.checkbox('on', 'On'), node)];
    expect(await refused(nodes, data(true, false))).toEqual([]);
    expect(await refused(nodes, data(true, false, true))).toEqual(['r.0.x', 'r.2.x']);
  });

  test('what a filter leaves empty does not count', async () => {
    const digitsOnly = f.filter((text) => text.replace(/\D/g, ''));
    expect(await refused([list(code(digitsOnly, ...rules))], rows('a', 'b'))).toEqual([]);
  });

  test('a filter that throws on a refused row does not disturb the others', async () => {
    const nodes = [
      list(
        code(
          f.digits(),
          f.filter((text) => `${BigInt(text)}`),
          ...rules,
        ),
      ),
    ];
    expect(await refused(nodes, rows('x', '1', '2'))).toEqual(['r.0.x']);
  });

  test('toZod agrees', () => {
    const schema = toZod(f.defineForm([list(code(...rules))]));
    expect([rows('a', 'b'), rows('a', 'a')].map((it) => schema.safeParse(it).success)).toEqual([
      true,
      false,
    ]);
  });
});

describe('the work', () => {
  const many = (count) => rows(...Array.from({ length: count }, (_, at) => `${at}`));

  /** The tally is a `Map`, and so is every look-up of a field by its name. */
  async function lookUps(work) {
    const { get } = Map.prototype;
    let count = 0;
    Map.prototype.get = function (key) {
      count++;
      return get.call(this, key);
    };
    try {
      await work();
    } finally {
      Map.prototype.get = get;
    }
    return count;
  }

  test('grows with the number of rows, and not with its square', async () => {
    const workFor = (count) => lookUps(() => refused([list(code(f.unique()))], many(count)));
    expect((await workFor(800)) / (await workFor(100))).toBeLessThan(9);
  });

  test('of a key press reads and checks no other row again', async () => {
    const [filter, check] = [vi.fn(String), vi.fn(() => true)];
    await edit([list(code(f.filter(filter), f.check(check), f.unique()))], many(100)).save();
    filter.mockClear();
    check.mockClear();
    enter('r.50.x', 'new');
    expect(new Set([...filter.mock.calls, ...check.mock.calls].map(([it]) => it))).toEqual(
      new Set(['new']),
    );
  });
});

test.each([
  ['outside a row', () => f.defineForm([f.nested('n', [code(f.unique())])])],
  [
    'under an onlyIf outside a row',
    () => f.defineForm([code(f.onlyIf(f.is('x', null), [f.unique()]))]),
  ],
])('%s it is explained', (_, define) => {
  expect(define).toThrow('Field "x": a rule that compares rows needs a repeat() or table()');
});

test('it is no condition', () => {
  expect(() => f.is('x', f.unique())).toThrow('takes a value or a synchronous rule');
});
