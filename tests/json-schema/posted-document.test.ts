import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { describe, expect, test } from 'vitest';
import { samples } from './samples';

const string = { type: 'string' };
const service = fromJSONSchema({
  type: 'object',
  properties: {
    id: { ...string, readOnly: true },
    port: { type: 'integer' },
    'a.b c': string,
    env: { type: 'object', additionalProperties: { ...string, maxLength: 3 } },
    hosts: { type: 'array', items: string },
  },
});
const stored = { id: 'x', port: 1, env: { A: '1' }, hosts: ['a'], undeclared: true };

describe.each(Object.entries(samples))('a document for %s', (_, [schema, ...documents]) => {
  test('comes back as it was posted', async () => {
    const form = fromJSONSchema(schema);
    for (const document of documents.filter((it) => it && typeof it === 'object')) {
      const { values, changes } = await f.parseForm(form, document, { defaultValues: document });
      expect([values, changes]).toEqual([document, {}]);
    }
  });
});

test('an edited document is read as JSON, with its maps and odd keys', async () => {
  const edited = { ...stored, 'a.b c': 'y', env: { 'B.b': '2' }, hosts: ['b', 'a'] };
  const request = new Request('http://localhost/', {
    method: 'PUT',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(edited),
  });
  expect(await f.parseRequest(service, request, { defaultValues: stored })).toMatchObject({
    values: edited,
    changes: { 'a.b c': 'y', env: { A: null, 'B.b': '2' }, hosts: ['b', 'a'] },
  });
  expect((await f.parseForm(service, edited)).values).toEqual(edited);
});

test('an absent key gets its default, as on a page', async () => {
  const form = fromJSONSchema({
    properties: { n: { type: 'integer' }, on: { default: true }, s: { ...string, default: 'x' } },
  });
  expect(await f.parseForm(form, { n: 2 }, { defaultValues: { n: 1 } })).toMatchObject({
    values: { n: 2, on: true, s: 'x' },
    changes: { n: 2 },
  });
});

test('what nobody can edit stays as it is stored', async () => {
  const claimed = { ...stored, id: 'y', undeclared: false, admin: true };
  expect((await f.parseForm(service, claimed, { defaultValues: stored })).values).toEqual(stored);
});

test('a value that the schema refuses is an error, and is not dropped', async () => {
  expect((await f.parseForm(service, { env: { A: 'long' } })).errors).toEqual({
    'env.0.value': ['Enter at most 3 characters.'],
  });
});

test("a page's post is input, also where a framework has parsed it", async () => {
  const body = { 'posted-by': 'page', _token: 't', port: '2', env: [{ key: 'B', value: '2' }] };
  expect((await f.parseForm(service, body)).values).toEqual({ port: 2, env: { B: '2' } });
});

test.each([
  ['too many rows', { hosts: ['a', 'b', 'c'] }, 413],
  ['too long a text', { hosts: ['a'.repeat(20)] }, 413],
  ['too many levels', Array.from({ length: 200 }).reduce((a) => ({ a }), {}), 400],
])('a document with %s is refused', async (_, document, status) => {
  const result = await f.parseForm(service, document, { limits: { rows: 2, valueLength: 10 } });
  expect(result.status).toBe(status);
});

describe('a read-only value in a row', () => {
  const price = { type: 'integer', readOnly: true };
  const rowsOf = (properties) => ({ type: 'array', items: { properties } });
  const order = fromJSONSchema({
    properties: {
      rows: rowsOf({
        id: string,
        name: string,
        price,
        paid: { type: 'boolean', readOnly: true },
        audit: { properties: { by: { ...string, readOnly: true, default: 'nobody' } } },
        codes: { type: 'array', items: string, readOnly: true },
        parts: rowsOf({ name: string, price }),
      }),
    },
  });
  const post = async (stored, rows) =>
    (await f.parseForm(order, { rows }, { defaultValues: { rows: stored } })).values.rows;
  const row = (name, price, more?) => ({ name, price, ...more });
  const audit = { by: 'nobody' };
  const [a, b] = [row('a', 1, { undeclared: 'a' }), row('b', 2, { undeclared: 'b' })];
  const [x, y] = [row('x', 1, { id: 'x' }), row('y', 2, { id: 'y' })];
  const [p, q] = [
    { name: 'p', parts: [a, b] },
    { name: 'q', parts: [row('c', 3)] },
  ];

  test.each([
    ['in its place', [a, b], [a, { ...b, price: 0 }], [a, b]],
    ['in a row that has moved', [x, y], [{ ...y, price: 0 }, x], [y, x]],
    ["for another row's", [x, y], [{ ...x, price: 2 }], [x]],
    ['by leaving it out', [x], [{ id: 'x', name: 'x' }], [x]],
    ['in an object', [a], [{ ...a, audit: { by: 'me' } }], [a]],
    ['in a list', [row('a', 1, { codes: ['a'] })], [row('a', 1, { codes: ['b'] })], undefined],
    ['in an inner row', [p], [{ ...p, parts: [a, { ...b, price: 0 }] }], [p]],
    ['in a new row', [a], [a, row('n', 0, { paid: true })], [a, { name: 'n', audit }]],
    ['in a copy of a row', [a], [a, a], [a, { name: 'a', audit }]],
    ['under a new id', [x], [row('n', 0, { id: 'n' })], [{ id: 'n', name: 'n', audit }]],
  ])('cannot be changed %s', async (_, stored, posted, expected) => {
    expect(await post(stored, posted)).toEqual(expected ?? stored);
  });

  test.each([
    [
      'are edited and moved',
      [a, b],
      [
        { ...b, name: 'B' },
        { ...a, name: 'A' },
      ],
    ],
    ['give way to a new one', [a, b], [{ name: 'n', paid: false, undeclared: '' }, b]],
    [
      'lose an inner row and move',
      [p, q],
      [
        { ...q, name: 'Q' },
        { ...p, parts: [b] },
      ],
    ],
    ['get another id', [x, y], [{ ...y, id: 'z' }]],
  ])('stays with rows that %s', async (_, stored, posted) => {
    expect(await post(stored, posted)).toEqual(posted);
  });
});

test.each([{ submit: 'Send' }, { 'posted-by': 'Ann' }])(
  '%j is a document, although a page has such a name',
  async (document) => {
    const texts = fromJSONSchema({ type: 'object', additionalProperties: string });
    expect((await f.parseForm(texts, document)).values).toEqual(document);
  },
);

describe('over a record, a document keeps', () => {
  const over = async (properties, stored, posted, options?) =>
    (await f.parseForm(fromJSONSchema(properties, options), posted, { defaultValues: stored }))
      .values;

  test.each([
    [string, ''],
    [string, 'a\r\nb'],
    [{ type: 'boolean' }, false],
    [{ type: ['integer', 'null'] }, null],
    [{ type: ['string', 'integer', 'null'] }, null],
    [{ ...string, format: 'date-time' }, '2024-01-01T10:00:00.120+02:00'],
    [{ type: 'array', items: string }, []],
    [{ type: ['array', 'null'], items: string }, null],
    [{ properties: { a: string } }, {}],
    [{ properties: { a: string } }, { a: '' }],
    [{ properties: { a: { default: 1 } } }, { a: 1 }],
    [{ prefixItems: [string, { type: 'boolean' }] }, ['', false]],
  ])('what no control of %j can show: %j', async (x, value) => {
    expect(await over({ properties: { x } }, {}, { x: value })).toEqual({ x: value });
  });

  const address = { required: ['city'], properties: { city: string, land: { default: 'CZ' } } };

  test.each([
    [{ type: 'integer', default: 1 }, 2, {}],
    [{ type: ['boolean', 'array'] }, [1], {}],
    [{ type: 'array', items: string, default: ['a'] }, ['b'], {}],
    [{ type: 'object', ...address }, { city: 'Brno' }, {}],
    [{ type: ['object', 'null'], ...address }, { city: 'Brno', land: 'CZ' }, { x: null }],
  ])('the removal of a stored %j', async (x, stored, posted) => {
    expect(await over({ properties: { x } }, { x: stored }, posted)).toEqual(posted);
  });

  test.each([{ id: 1 }, { undeclared: 1 }])('%j of an object that it leaves out', async (kept) => {
    const x = { properties: { id: { readOnly: true }, name: string } };
    expect(await over({ properties: { x } }, { x: { ...kept, name: 'a' } }, {})).toEqual({
      x: kept,
    });
  });

  test('the whole default of an object that both lack', async () => {
    const x = { properties: { a: string }, default: { a: 'b' } };
    expect(await over({ properties: { x } }, {}, {})).toEqual({ x: { a: 'b' } });
  });

  test('no such value of a field that is locked or hidden', async () => {
    const on = { type: 'boolean' };
    const schema = { properties: { a: { ...on, readOnly: true }, b: on, c: on } };
    const layout = ({ a, b, c }) => [a, b, f.when(f.is('b', true), [c])];
    expect(await over(schema, {}, { a: false, c: false }, { layout })).toEqual({});
  });

  const contact = {
    anyOf: [
      { properties: { email: string, name: string, city: string, zip: string } },
      { properties: { phone: string, checks: { properties: { by: { readOnly: true } } } } },
    ],
  };
  const mail = { email: 'a', name: 'b', city: 'c' };

  test('the keys of a second branch that it fits', async () => {
    expect(await over(contact, {}, { ...mail, phone: '1' })).toEqual({ ...mail, phone: '1' });
    expect(await over(contact, { phone: '0' }, { ...mail, phone: '1' })).toEqual({
      ...mail,
      phone: '1',
    });
    expect(await over(contact, { ...mail, phone: '0' }, { ...mail, n: 1 })).toEqual(mail);
  });

  test('no key that a condition hides', async () => {
    const schema = { type: 'object', if: { required: ['a'] }, then: { properties: { b: string } } };
    expect(await over(schema, {}, { b: 1 })).toEqual({});
  });

  test('the read-only rows that a new row starts with', async () => {
    const codes = { type: 'array', items: string, default: ['a'], readOnly: true };
    const schema = { type: 'array', items: { properties: { codes } } };
    expect(await over(schema, [], [{ codes: ['a'] }])).toEqual([{ codes: ['a'] }]);
  });

  test('what is locked in a branch that it now fits less well', async () => {
    const checks = { by: 'Ann' };
    expect(await over(contact, { checks }, { ...mail, checks })).toEqual({ ...mail, checks });
  });

  test('no key of a second branch that holds something locked', async () => {
    expect(await over(contact, {}, { ...mail, checks: { by: 'me' } })).toEqual(mail);
  });
});
