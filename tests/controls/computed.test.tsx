import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de, en } from 'bootstrap-form-kit/locales';
import { formParts, useFieldValue } from 'bootstrap-form-kit/react';
import { toZod } from 'bootstrap-form-kit/zod';
import { describe, expect, test, vi } from 'vitest';
import { enter, input, press, toggle } from '../support/changing-form';
import { edit } from '../support/editing';

const n = f.number('n', 'N');
const from = (names, compute, options?) => f.computed('c', 'C', f.derive(names, compute), options);
const double = (options?) => from(['n'], (n) => n * 2, options);
const shown = () => screen.getByLabelText('C').textContent;
const quietly = () => vi.spyOn(console, 'error').mockImplementation(() => {});

describe('its value', () => {
  test('is shown, sent, and among the changes only once it has changed', async () => {
    const onChange = vi.fn();
    const use = (form) => useFieldValue(form, 'c');
    const page = edit([n, double()], { n: 1, c: 99 }, { onChange, use });
    expect([shown(), page.form.isDirty()]).toEqual(['2', false]);
    expect(await page.save()).toEqual({ values: { n: 1, c: 2 }, changes: {} });
    enter('n', '4');
    const values = { n: 4, c: 8 };
    expect([shown(), page.used, onChange.mock.calls]).toEqual([
      '8',
      8,
      [[values, { name: 'n', source: 'user' }]],
    ]);
    expect(await page.save()).toEqual({ values, changes: values });
    expect(await page.post()).toMatchObject({ values, changes: values });
  });

  test.each(['999', { a: [] }, new File([], 'x'), undefined])(
    'is not the %j that is posted',
    async (c) => {
      const result = await f.parseForm(
        f.defineForm([n, double()]),
        { n: 1, c },
        { defaultValues: { n: 1 } },
      );
      expect([result.values, result.changes, result.input]).toEqual([
        { n: 1, c: 2 },
        {},
        { n: '1' },
      ]);
    },
  );

  test('cannot be set by code, and is not posted', () => {
    const page = edit([n, double()], { n: 1 });
    act(() => page.form.setValues({ c: 5 }));
    expect([shown(), page.form.isDirty(), input('c')]).toEqual(['2', false, null]);
  });

  test('is the only one that toZod accepts', () => {
    const schema = toZod(f.defineForm([n, double({ rules: [f.max(10)] })]));
    const values = [{ n: 1, c: 2 }, { n: 1, c: 3 }, { n: 1 }, { n: 6, c: 12 }];
    expect(values.map((it) => schema.safeParse(it).success)).toEqual([true, false, false, false]);
  });

  test.each([NaN, Infinity, undefined])('is null for %s', async (value) => {
    const page = edit([from([], () => value)]);
    expect([shown(), (await page.save()).values]).toEqual(['—', { c: null }]);
  });

  test('shows in a plaintext form and in a manual layout', () => {
    const { Label, Input } = formParts(f.defineForm([]));
    const children = [<Label key="1" name="c" />, <Input key="2" name="c" className="own" />];
    const page = edit([n, double({ format: { style: 'percent' } })], { n: 1 }, { children });
    expect(screen.getByLabelText('C')).toHaveClass('own');
    page.update({ children: undefined, plaintext: true });
    expect(screen.getByText('200%')).toBeVisible();
  });

  test('names itself without a label', () => {
    edit([
      f.computed(
        'sum',
        null,
        f.derive([], () => 1),
      ),
    ]);
    expect(screen.getByRole('status', { name: 'sum' })).toHaveTextContent('1');
  });
});

describe('its function gets', () => {
  const given = (nodes, names, record?) =>
    edit([...nodes, from(names, (...all) => all)], record).form.getValues().c;

  test('empty values for what is hidden, disabled or unreadable, and filtered ones otherwise', () => {
    const nodes = [
      f.when(f.is('n', 1), [f.text('a', 'A'), f.repeat('r', 'R', [n]), f.nested('o', [n])]),
      f.integer('b', 'B', { disabled: true }),
      f.text('d', 'D', { rules: [f.filter((it) => it.toUpperCase()), f.minLength(5)] }),
      n,
    ];
    const record = { a: 'a', r: [{}], b: 1, d: 'd', n: 'x' };
    expect(given(nodes, ['a', 'r', 'o', 'b', 'd', 'n'], record)).toEqual([
      '',
      [],
      null,
      null,
      'D',
      null,
    ]);
  });

  test('rows, objects and paths', () => {
    const nodes = [f.repeat('r', 'R', [n, double()]), f.nested('o', [n])];
    expect(given(nodes, ['r', 'o', 'r.0.n', 'r.1.n'], { r: [{ n: 1 }], o: { n: 3 } })).toEqual([
      [{ n: 1, c: 2 }],
      { n: 3 },
      1,
      null,
    ]);
  });

  test('the nearest field of a name, and rows as they come and go', async () => {
    const rows = f.repeat('r', 'R', [
      n,
      f.computed(
        'x',
        'X',
        f.derive(['n', 'rate'], (n, rate) => n * rate),
      ),
    ]);
    const sum = from(['r'], (rows) => rows.reduce((all, { x }) => all + x, 0));
    edit([n, sum, rows, f.number('rate', 'Rate')], { n: 100, rate: 2, r: [{ n: 1 }, { n: 2 }] });
    enter('rate', '3');
    expect(shown()).toBe('9');
    await press('Remove (Row 1)');
    expect(shown()).toBe('6');
  });
});

describe('its text', () => {
  const euros = { style: 'currency', currency: 'EUR' };
  // prettier-ignore
  test.each([
    [0.1 + 0.2, undefined, de, '0,3'],
    [2025, undefined, en, '2025'],
    [1234.5, euros, de, '1.234,50\u00a0€'],
    [-0, euros, en, '€0.00'],
    [1234.5, {}, { ...en, decimalMark: ',', groupMark: "'" }, "1'234,5"],
    [10n ** 4n, {}, en, '10,000'],
    ['free', euros, en, 'free'],
    [false, undefined, de, 'Nein'],
    [['a', 1.5], undefined, de, 'a, 1,5'],
    [{ a: 'x', b: true }, undefined, en, 'x, Yes'],
    [new Date(0), undefined, en, '1970-01-01T00:00:00.000Z'],
    [2, (value, { code }) => `${value} ${code}`, de, '2 de'],
    [null, (value) => value.toFixed(), en, '—'],
  ])('for %s (%#)', (value, format, locale, text) => {
    edit([from([], () => value, { format })], undefined, { locale });
    expect(shown()).toBe(text);
  });

  test('is the plain value if the format throws', () => {
    const logged = quietly();
    edit([from([], () => 2, { format: (value) => value.trim() })]);
    expect([shown(), logged.mock.calls[0][0]]).toEqual(['2', expect.any(TypeError)]);
  });
});

describe('rules and conditions', () => {
  test('read it, in the browser and on the server', async () => {
    const page = edit([
      n,
      double(),
      f.when(f.is('c', f.min(10)), [f.number('m', 'M', { rules: [f.max(f.ref('c'))] })]),
    ]);
    expect(input('m')).toBeNull();
    enter('n', '5');
    enter('m', '11');
    await page.save();
    expect((await page.post()).errors).toEqual({
      m: [screen.getByText(/10/, { selector: '.invalid-feedback' }).textContent],
    });
  });

  test('take an empty text for empty', async () => {
    const page = edit([
      f.text('a', 'A'),
      from(['a'], String),
      f.when(f.is('c', null), [f.content('None')]),
    ]);
    expect(screen.getByText('None')).toBeVisible();
    expect((await page.save()).values).toEqual({ a: '', c: '' });
  });

  test('a list that depends on it loses a choice that is no longer offered, as on the server', async () => {
    const size = f.select('size', 'Size', {
      items: f.dependsOn('c', (c) => (c > 2 ? ['L'] : ['S'])),
    });
    const nodes = [n, double(), size];
    const defaultValues = { n: 1, c: 2, size: 'S' };
    const page = edit(nodes, defaultValues);
    enter('n', '5');
    expect(page.form.getValues().size).toBeNull();
    expect(
      (await f.parseForm(f.defineForm(nodes), { n: 5, size: 'S' }, { defaultValues })).ok,
    ).toBe(false);
  });

  test('its own refuse a submit, and its message gets the focus', async () => {
    const page = edit([n, double({ rules: [f.max(5, 'Too much.')] })], { n: 3 });
    expect((await page.save()).values).toBeUndefined();
    expect(screen.getByLabelText('C')).toHaveFocus();
    expect(screen.getByLabelText('C')).toHaveAccessibleDescription('Too much.');
    expect((await page.post()).errors).toEqual({ c: ['Too much.'] });
  });

  test('its own follow validateOn, and a reset starts them anew', () => {
    const page = edit([n, double({ rules: [f.min(5, 'Too few.')] }), f.reset('r', 'Reset')], {
      n: 1,
    });
    enter('n', '2');
    expect(screen.queryByText('Too few.')).toBeNull();
    page.update({ validateOn: 'change' });
    enter('n', '0');
    expect(screen.getByText('Too few.')).toBeVisible();
    act(() => screen.getByText('Reset').click());
    expect(screen.queryByText('Too few.')).toBeNull();
  });
});

test('an error from outside lasts until its value changes', () => {
  const page = edit([n, double(), f.checkbox('b', 'B')]);
  page.update({
    result: { ok: false, status: 422, input: { n: '3' }, errors: { c: ['No credit.'] } },
  });
  toggle('b');
  expect([shown(), screen.getByText('No credit.').hidden]).toEqual(['6', false]);
  enter('n', '1');
  expect(screen.queryByText('No credit.')).toBeNull();
});

test.each([
  ['throws', (n) => n.toFixed(), 'toFixed'],
  ['is async', async () => 1, 'cannot be async'],
])(
  'a function that %s is logged, and refuses the submit on both sides',
  async (_, compute, cause) => {
    const logged = quietly();
    const page = edit([n, from(['n'], compute)]);
    expect([shown(), (await page.save()).values]).toEqual(['—', undefined]);
    expect((await page.post()).errors).toEqual({
      c: [screen.getByText(/could not be checked/).textContent],
    });
    expect(logged.mock.calls[0][0].message).toContain(cause);
  },
);

describe('a definition throws', () => {
  const of = (name, ...names) => f.computed(name, name, f.derive(names, String));
  const following = (name, source) =>
    f.text(name, name, { defaultValue: f.derive([source], String) });
  // prettier-ignore
  test.each([
    ['itself', [of('a', 'a')], 'a → a'],
    ['two others', [of('a', 'b'), of('b', 'c'), of('c', 'a')], 'a → b → c → a'],
    ['defaults', [following('a', 'b'), following('b', 'a')], 'a → b → a'],
    ['a when', [of('a', 'b'), f.when(f.is('a', 'x'), [f.text('b', 'B')])], 'a → b → a'],
    ['a when around a nested', [of('a', 'o.b'), f.when(f.is('a', 'x'), [f.nested('o', [f.text('b', 'B')])])], 'a → b → o → a'],
    ['disabled', [of('a', 'b'), f.text('b', 'B', { disabled: f.is('a', 'x') })], 'a → b → a'],
    ['items', [of('a', 'b'), f.select('b', 'B', { items: f.dependsOn('a', () => []) })], 'a → b → a'],
    ['its own list', [f.table('r', 'R', [of('a', 'r')])], 'a → a'],
    ['its own nested', [f.nested('o', [of('a', 'o')])], 'a → a'],
    ['another row', [f.table('r', 'R', [of('a', 'r.0.a')])], 'a → a'],
    ['a total', [of('t', 'r'), f.table('r', 'R', [f.repeat('s', 'S', [of('a', 't')])])], 't → a → t'],
  ])('on a cycle through %s', (_, nodes, circle) => {
    expect(() => f.defineForm(nodes)).toThrow(`circular value (${circle})`);
  });

  test('but not where only a rule leads back', async () => {
    const nodes = [
      f.number('n', 'N', { rules: [f.max(f.ref('c'))], required: f.is('c', 0) }),
      double(),
    ];
    expect((await f.parseForm(f.defineForm(nodes), { n: 1 })).values).toEqual({ n: 1, c: 2 });
  });

  test.each([
    [() => f.defineForm([of('a', 'typo')]), 'Field "a" refers to "typo"'],
    [() => f.derive('a', String), 'derive() takes a list of names and a function.'],
    [() => f.computed('a', 'A', String), 'Field "a": its third argument is a derive(names, fn).'],
    [() => double({ format: { style: 'currency' } }), 'Field "c": cannot use its format.'],
  ])('on a mistake (%#)', (define, message) => {
    expect(define).toThrow(message);
  });
});
