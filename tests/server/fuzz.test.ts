import * as f from 'bootstrap-form-kit';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import * as z from 'zod';

const SEEDED = { seed: 20_240_229, numRuns: 500 };

const items = ['a', 1, true];
const KINDS = ['text', 'password', 'email', 'url', 'textarea', 'integer', 'number', 'slider']
  .concat(['color', 'date', 'time', 'dateTime', 'formattedDate', 'formattedDateTime'])
  .concat(['checkbox', 'upload', 'multiUpload']);
const LISTS = ['select', 'radioList', 'multiSelect', 'checkboxList'];

const form = f.defineForm([
  f.steps([
    f.step('Controls', [
      ...KINDS.map((kind) => f[kind](kind, kind)),
      ...LISTS.map((kind) => f[kind](kind, kind, { items })),
      f.custom('custom', 'Custom', { widget: () => null, schema: z.unknown() }),
      f.hidden('toString'),
    ]),
    f.step('Structure', [
      f.nested('nested', [f.select('select', 'City', { items: f.dependsOn('text', () => items) })]),
      f.when(f.is('formattedDate', f.filled()), [f.text('dated', 'Dated')]),
      f.when(f.is('checkbox', true), [f.text('twin', 'Twin')], [f.integer('twin', 'Twin')]),
      f.repeat(
        'rows',
        'Rows',
        [
          f.formattedDate('date', 'Date', { rules: [f.min(f.ref('formattedDate'))] }),
          f.repeat('rows', 'Rows', [
            f.number('number', 'Number', { rules: [f.max(f.ref('integer'))] }),
          ]),
        ],
        { sortable: true },
      ),
    ]),
  ]),
  f.submit('send', 'Send'),
  f.submit('draft', 'Draft', { validate: ['rows'] }),
]);

const segment = fc.constantFrom(
  ...[...KINDS, ...LISTS, 'custom', 'nested', 'twin', 'rows', 'send', 'draft', 'toString'],
  ...['__proto__', 'constructor', 'prototype', 'length', '__row', ''],
  ...['0', '1', '-1', '1e9', '4294967295', '9'.repeat(30)],
);
const name = fc.oneof(
  { arbitrary: segment, weight: 4 },
  fc.array(segment, { maxLength: 6 }).map((parts) => parts.join('.')),
  fc.array(segment, { maxLength: 6 }).map((parts) => `rows[0][${parts.join('][')}]`),
  fc.string({ unit: 'binary' }),
);
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('', 'on', 'a', '1', '1,5', '1e999', '1.2.2024', '2024-02-01', '1.2.2024 1:30'),
  fc.constantFrom('{"__proto__":{"polluted":1}}', '['.repeat(5000) + ']'.repeat(5000)),
);
const file = fc.string().map((it) => new File([it], it));
const dateFormat = fc.oneof(
  text,
  fc.string({ unit: fc.constantFrom(..."yyyMMdLEHhKkmsSaoPpYD'. éｊｙ＇\u200b") }),
  fc.constantFrom('y H a', 'y P', 'y M L', 'y h H', 'yo', "y'", 'PPPPpppp', 'y S a', 'yy'),
  fc.constantFrom(...'ｊｙＤ＇\u200b\u0000٣').map((it) => `d.M.yyyy${it}`),
);
const ownEntries = fc.record(
  {
    __intent: fc.oneof(
      fc.constantFrom('next', 'back', 'enter'),
      fc
        .tuple(
          fc.constantFrom('add', 'remove', 'up', 'down'),
          segment,
          fc.oneof(name, fc.constant('rows')),
        )
        .map((parts) => parts.join(':')),
    ),
    __step: segment,
    __unseen: fc.array(name).map((names) => names.join(' ')),
    __locale: fc.oneof(
      text,
      fc.constantFrom('cs', 'ar-EG', 'fa', 'th-u-ca-buddhist-nu-thai', 'xx'),
    ),
    __dateFormat: dateFormat,
    __dateTimeFormat: dateFormat,
    __decimalMark: fc.oneof(text, fc.constantFrom(',', '.')),
    __groupMark: fc.oneof(text, fc.constantFrom(',', '.')),
  },
  { requiredKeys: [] },
);

function entriesOf(value) {
  return fc
    .tuple(fc.array(fc.tuple(name, value), { maxLength: 20 }), ownEntries)
    .map(([entries, own]) => [...entries, ...Object.entries(own)]);
}

const formData = entriesOf(fc.oneof({ arbitrary: text, weight: 5 }, file)).map((entries) => {
  const data = new FormData();
  for (const entry of entries) data.append(...entry);
  return data;
});

const PROTOTYPES = [Object, Array, Function, String, Map].map((type) => type.prototype);
const describePrototypes = () => PROTOTYPES.map((it) => Object.getOwnPropertyDescriptors(it));
let prototypes, logged;

beforeEach(() => {
  prototypes = describePrototypes();
  logged = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
});

afterEach(() => {
  const members = (all) => all.map((it) => Reflect.ownKeys(it).map((key) => [key, it[key].value]));
  expect(members(describePrototypes())).toEqual(members(prototypes));
  for (const spy of logged) expect(spy).not.toHaveBeenCalled();
});

function expectSound(result) {
  const { values, partial, ...sent } = result;
  expect(JSON.parse(JSON.stringify(sent))).toEqual(sent);
  if (result.ok) return expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
  expect([200, 400, 415, 422]).toContain(result.status);
  const messages = [...Object.values(result.errors).flat(), ...result.formErrors];
  expect(messages.length > 0).toBe(result.status !== 200);
}

const parses = (data, numRuns = SEEDED.numRuns) =>
  fc.assert(
    fc.asyncProperty(data, async (it) => void expectSound(await f.parseForm(form, it))),
    { ...SEEDED, numRuns },
  );

it('answers any FormData', () => parses(formData));

it('answers any parsed body', () => {
  const anything = fc.anything({
    key: segment,
    maxDepth: 3,
    ...{ withBigInt: true, withDate: true, withMap: true, withSet: true, withNullPrototype: true },
    ...{ withSparseArray: true, withTypedArray: true, withBoxedValues: true },
  });
  return parses(fc.oneof(anything, entriesOf(fc.oneof(anything, file)).map(Object.fromEntries)));
});

it('answers dates in any format that a request claims', () => {
  const date = fc.constantFrom('1.2.2024', '2024-02-01', '2024 1 1', '2024 10 am', '99999', 'x');
  return parses(
    fc.record({
      ...{
        __dateFormat: dateFormat,
        __dateTimeFormat: dateFormat,
        __locale: fc.constantFrom('en', 'cs'),
      },
      ...{ formattedDate: date, formattedDateTime: date, 'rows.0.date': date },
    }),
    300,
  );
});

it('answers references between fields of any two kinds', () => {
  const other = f.ref('other');
  const rules = [
    ...[f.min, f.max, f.multipleOf, f.minLength, f.length, f.maxFileSize, f.equals, f.notEquals],
    ...[
      f.oneOf,
      f.noneOf,
      (it) => f.between(it, it),
      () => f.pattern(/a/),
      () => f.blank('{value}'),
    ],
  ].map((make) => make(other));
  const kind = fc.constantFrom(...KINDS, ...LISTS, 'hidden', 'custom', 'repeat');
  function node(kind, name, options) {
    if (kind === 'hidden') return f.hidden(name, options);
    if (kind === 'repeat') return f.repeat(name, name, [f.text('a', 'A')]);
    const custom = kind === 'custom' && { widget: () => null, schema: z.unknown() };
    return f[kind](name, name, { items, ...custom, ...options });
  }
  const value = fc.constantFrom(
    ...['1', '-1', '0', '1e999', 'a', 'on', '#123456', '2024-02-01', '2025-13-45', '0000-00-00'],
    ...['10:30', '25:61', '1.2.2024', '1.2.2024 1:30', '2024-02-01T10:30', 'jo@example.com'],
    ...['{"toString":1}', '[{"valueOf":1,"toString":1}]', '{"$$typeof":1,"props":null}'],
    ...[[{ a: 'a' }], new File(['a'], 'a')],
  );
  const cases = [kind, kind, fc.constantFrom(...rules), value, value, ownEntries];
  return fc.assert(
    fc.asyncProperty(...cases, async (first, second, rule, given, x, own) => {
      const pair = f.defineForm([
        node(first, 'other'),
        node(second, 'x', { rules: [rule] }),
        f.text('last', 'Last', { required: f.is('x', rule) }),
      ]);
      expectSound(await f.parseForm(pair, { ...own, other: given, x }));
    }),
    { ...SEEDED, numRuns: 4000 },
  );
});

it('answers any damaged request', () => {
  const damage = fc.record({
    at: fc.nat(),
    cut: fc.nat(40),
    insert: fc.uint8Array({ maxLength: 4 }),
  });
  const encodings = [
    (data) => new Response(data),
    (data) => new Response(new URLSearchParams(data)),
    (data) => Response.json(Object.fromEntries(data)),
  ];
  return fc.assert(
    fc.asyncProperty(
      formData,
      fc.constantFrom(...encodings),
      damage,
      async (data, encode, harm) => {
        const encoded = encode(data);
        const whole = await encoded.blob();
        const at = harm.at % (whole.size + 1);
        const body = new Blob([whole.slice(0, at), harm.insert, whole.slice(at + harm.cut)]);
        const init = { method: 'POST', headers: encoded.headers, body };
        expectSound(await f.parseRequest(form, new Request('https://shop.example/', init)));
      },
    ),
    { ...SEEDED, numRuns: 300 },
  );
});
