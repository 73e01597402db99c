import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { describe, expect, test } from 'vitest';

const string = { type: 'string' };
const times = (count, each) => Array.from({ length: count }, (_, at) => each(at));
const keyed = (count, each) => Object.fromEntries(times(count, (at) => [`k${at}`, each(at)]));
const ref = (at) => ({ $ref: `#/$defs/k${at}` });

/** Definitions of which each leads to the next. */
const chain = (count, link, last = string) => ({
  ...ref(0),
  $defs: keyed(count + 1, (at) => (at < count ? link(ref(at + 1)) : last)),
});

const takes = async (schema, x) => (await f.parseForm(fromJSONSchema(schema), { x })).ok;

describe('references', () => {
  const short = { type: 'string', maxLength: 1 };
  const to = ($ref, more) => ({ properties: { x: { $ref } }, ...more });

  test.each([
    to('#/definitions/a%20b~1c~0', { definitions: { 'a b/c~': short } }),
    to('#/components/schemas/default', {
      components: { schemas: { default: { $ref: '#/$defs/a' } } },
      $defs: { a: short },
    }),
    to('#/allOf/0/properties/y', { allOf: [{ properties: { y: short } }] }),
    to('#a', { $defs: { default: { $anchor: 'a', ...short } } }),
    to('urn:example:root#/$defs/a', { $id: 'urn:example:root', $defs: { a: short } }),
    to('https://example.com/a.json', {
      $defs: { a: { $id: 'https://example.com/a.json', ...short } },
    }),
    to('a.json', { $defs: { a: { $id: 'a.json', ...short } } }),
    { properties: { x: { id: '/properties/x', $ref: '#/$defs/a' } }, $defs: { a: short } },
    { properties: { x: { $ref: '#/$defs/a', maxLength: 1 } }, $defs: { a: string } },
    {
      $ref: 'base',
      $defs: {
        own: { $dynamicAnchor: 'item', ...short },
        base: {
          $id: 'base',
          properties: { x: { $dynamicRef: '#item' } },
          $defs: { item: { $dynamicAnchor: 'item' } },
        },
      },
    },
    { properties: { x: { $dynamicRef: '#a' } }, $defs: { a: { $anchor: 'a', ...short } } },
  ])('are followed, %#', async (schema) => {
    expect([await takes(schema, 'a'), await takes(schema, 'ab')]).toEqual([true, false]);
  });

  test('a recursive one leads to the outermost anchor', async () => {
    const base = { $id: 'base', $recursiveAnchor: true, properties: { x: { $recursiveRef: '#' } } };
    const schema = {
      $recursiveAnchor: true,
      $ref: 'base',
      properties: { n: { maximum: 1 } },
      $defs: { base },
    };
    expect([await takes(schema, { n: 1 }), await takes(schema, { n: 2 })]).toEqual([true, false]);
  });

  test.each([
    [
      to('https://example.com/a.json'),
      /"https:\/\/example.com\/a.json" is remote, and is never fetched/,
    ],
    [to('other.json#/a', { $id: 'urn:example:root' }), /is remote/],
    [to('#/$defs/nothing'), /"#\/\$defs\/nothing" leads to no schema/],
    [to('#/%'), /leads to no schema/],
    [to('#/__proto__'), /leads to no schema/],
    [{ anyOf: [string, { $ref: '#' }] }, /leads back to itself/],
  ])('a bad one is named, %#', (schema, message) => {
    expect(() => fromJSONSchema(schema)).toThrow(message);
  });
});

test.each([
  ['^[\\w-.]+\\_\\@$', 'a-._@', 'a,_@'],
  ['^{a}\\-\\d{2}]$', '{a}-12]', 'a-12]'],
  ['^\\p{L}$', 'ž', '1'],
])('the pattern %s runs', async (pattern, good, bad) => {
  const schema = { properties: { x: { pattern } } };
  expect([await takes(schema, good), await takes(schema, bad)]).toEqual([true, false]);
});

test('keywords of the wrong shape are passed over', async () => {
  const x = {
    type: ['text', 'string'],
    required: true,
    minLength: '3',
    enum: 1,
    title: {},
    anyOf: [],
    not: 1,
    format: '__proto__',
    pattern: 1,
    properties: [],
  };
  expect(await takes({ properties: { x, y: null }, dependencies: { x: 1 } }, 'a')).toBe(true);
});

test('the schema is not changed, and __proto__ is a key like another', async () => {
  const text =
    '{"properties":{"__proto__":{"properties":{"bad":{"type":"string","default":"x"}}}},"required":["__proto__"]}';
  const schema = JSON.parse(text);
  const { values } = await f.parseForm(fromJSONSchema(schema), {});
  expect([JSON.stringify(values), {}.bad, Reflect.ownKeys(schema)]).toEqual([
    '{"__proto__":{"bad":"x"}}',
    undefined,
    ['properties', 'required'],
  ]);
});

describe('is refused', () => {
  const circle = {};
  circle.items = circle;

  test.each([
    ['no schema', '{}', /takes a schema/],
    ['a schema that takes nothing', false, /takes no value/],
    ['a pattern of another language', { pattern: '(?P<a>b)' }, /is no regular expression/],
    ['many values', { enum: times(200_001, String) }, /200000 values/],
    ['long texts', { title: 'a'.repeat(5_000_001) }, /5000000 characters/],
    ['an object that holds itself', circle, /100 levels/],
    ['a long chain of references', chain(30_000, (next) => next), /100 levels/],
    [
      'an allOf that doubles',
      chain(40, (next) => ({ allOf: [next, next] })),
      /20000 schemas for one value/,
    ],
    [
      'properties that double',
      chain(30, (next) => ({ properties: { a: next, b: next } })),
      /10000 fields/,
    ],
    [
      'many alternatives side by side',
      {
        type: 'object',
        anyOf: [string, { type: 'number' }].map((it) => ({ properties: keyed(5001, () => it) })),
      },
      /10000 fields/,
    ],
    ['deep objects', chain(400, (next) => ({ properties: { a: next } })), /32 levels of fields/],
    [
      'unions that multiply',
      { allOf: times(30, () => ({ anyOf: [{ minLength: 1 }, { maxLength: 9 }] })) },
      /500000 steps/,
    ],
  ])('%s', (_, schema, message) => {
    expect(() => fromJSONSchema(schema)).toThrow(message);
  });
});

test('a document that would take too long to check is refused', async () => {
  const twice = { properties: { a: { $ref: '#' } } };
  const form = fromJSONSchema(
    { allOf: [twice, { ...twice }], anyOf: [{ properties: { b: string } }, twice] },
    { fields: { a: { kind: 'textarea' } } },
  );
  const a = JSON.stringify(times(40, String).reduce((a) => ({ a }), { b: 'c' }));

  expect((await f.parseForm(form, new URLSearchParams({ a }))).formErrors).toEqual([
    'This field could not be checked. Try again.',
  ]);
});

test('a wide schema that contains itself has JSON for all that is inside', async () => {
  const form = fromJSONSchema({
    properties: keyed(50, () => ({ properties: keyed(50, () => ({ $ref: '#' })) })),
  });
  expect((await f.parseForm(form, new URLSearchParams('k1={"k2":{}}'))).values).toEqual({
    k1: { k2: {} },
  });
});

test('definitions that all contain each other are drawn as deep as fits', async () => {
  const form = fromJSONSchema({
    ...ref(0),
    $defs: keyed(12, () => ({ properties: keyed(12, ref) })),
  });
  expect((await f.parseForm(form, new URLSearchParams('k1.k2={"k3":{}}'))).values).toEqual({
    k1: { k2: { k3: {} } },
  });
});

test('alternatives with too many fields are drawn as deep as fits', async () => {
  const optional = (next) => ({ anyOf: [next, { type: 'null' }] });
  const form = fromJSONSchema(
    chain(4, (next) => ({ type: 'object', properties: keyed(11, () => optional(next)) })),
  );
  const post = (text) => f.parseForm(form, new URLSearchParams({ 'k1.k2': text }));

  expect((await post('{"k3":{"k4":"a"}}')).values).toEqual({ k1: { k2: { k3: { k4: 'a' } } } });
  expect(Object.keys((await post('{"k3":{"k4":1}}')).errors)).toEqual(['k1.k2']);
});

test('rows that multiply are drawn as deep as fits', async () => {
  const form = fromJSONSchema(chain(9, (items) => ({ items, minItems: 1e9 })));
  const { errors } = await f.parseForm(form, new URLSearchParams('value.0.value.0.value=[]'));
  expect(errors['value.0.value.0.value']).toEqual(['Add at least 1000000000 rows.']);
});

test.each([
  ['http://json-schema.org/draft-07/schema#', true],
  ['https://json-schema.org/draft/2019-09/schema', false],
  [undefined, false],
])('unevaluatedProperties under %s lets another key pass: %s', async ($schema, ok) => {
  const form = fromJSONSchema({ $schema, properties: { a: string }, unevaluatedProperties: false });
  const result = await f.parseForm(form, new URLSearchParams(), { defaultValues: { b: 1 } });
  expect(result.ok).toBe(ok);
});
