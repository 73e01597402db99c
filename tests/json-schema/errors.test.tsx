import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { cs } from 'bootstrap-form-kit/locales';
import { expect, test } from 'vitest';
import { boolean, input, integer, list, map, object, open, string, type } from './support';

const format = (name) => ({ type: 'string', format: name });
const FORMAT = 'Enter a value in the required format.';
const like = (example) => `Enter a value in the required format, like ${example}.`;

test.each([
  [{ minLength: 2 }, 'a', 'Enter at least 2 characters.'],
  [{ maxLength: 1 }, 'ab', 'Enter at most 1 character.'],
  [{ pattern: '^a' }, 'b', FORMAT],
  [{ minimum: 1 }, 0, 'Enter 1 or more.'],
  [{ maximum: 1 }, 2, 'Enter 1 or less.'],
  [{ minimum: 1, maximum: 3 }, 4, 'Enter a number from 1 to 3.'],
  [{ exclusiveMinimum: 1 }, 1, 'Enter more than 1.'],
  [{ maximum: 1, exclusiveMaximum: true }, 1, 'Enter less than 1.'],
  [{ multipleOf: 0.5 }, 0.7, 'Enter a multiple of 0.5.'],
  [{ ...string, not: { const: 'a' } }, 'a', 'Enter something other than a.'],
  [{ ...string, not: { enum: ['a', 'b'] } }, 'a', 'Enter something other than these: a, b.'],
  [{ ...string, not: { pattern: 'a' } }, 'a', 'Enter a valid value.'],
  [{ ...string, oneOf: [{ minLength: 3 }, { pattern: 'b' }] }, 'a', 'Enter at least 3 characters.'],
  [
    { ...string, oneOf: [{ minLength: 1 }, { pattern: 'a' }] },
    'a',
    'This fits several alternatives, and may fit only one.',
  ],
  [{ const: true }, false, 'Tick this box to continue.'],
  [{ const: 1, enum: [1, 2] }, 2, 'Choose one of the available options.'],
  [format('email'), 'a@b', 'Enter an e-mail address, like name@example.com.'],
  [format('uri'), 'example.com', 'Enter a web address, like https://example.com.'],
  [format('date'), '2023-02-29', 'Enter a date, like 2024-12-31.'],
  [format('time'), '12:00:00', 'Enter a time, like 23:59:00Z.'],
  [format('date-time'), 'noon', 'Enter a date and time, like 2024-12-31T23:59:00Z.'],
  [format('ipv4'), '01.2.3.4', 'Enter a value in the required format, like 192.0.2.1.'],
  [format('url'), `http://${'a'.repeat(100)}!`, 'Enter a web address, like https://example.com.'],
  [list(string, { minItems: 2 }), ['a'], 'Add at least 2 rows.'],
  [list(string, { maxItems: 1 }), ['a', 'b'], 'Keep at most 1 row.'],
  [list(string, { contains: { const: 'a' } }), ['b'], 'This combination of values is not allowed.'],
  [list(string, { anyOf: [{ maxItems: 0 }, { minItems: 2 }] }), ['b'], 'Keep at most 0 rows.'],
  [
    list(object({ a: string }), { uniqueItems: true }),
    [{}, {}],
    'In “Row 2”: Another row has this value. Enter a different one.',
  ],
  [list({ enum: [1, 2] }, { uniqueItems: true, minItems: 2 }), [1], 'Choose at least 2.'],
  [map(string, { minProperties: 2 }), { a: '' }, 'Add at least 2 rows.'],
  [{ type: 'object' }, [], 'Enter a value in the required format, like {"a": 1}.'],
])('%j refuses %j at its field', async (x, value, message) => {
  expect(await open(object({ x }), { x: value }).refusal()).toEqual({ x: message });
});

test.each([
  ['duration', 'P1Y2DT3S', 'PT', like('P1DT12H')],
  ['hostname', 'example.com.', 'a b', like('example.com')],
  [
    'uuid',
    'urn:uuid:123e4567-e89b-12d3-a456-426614174000',
    '123',
    like('00000000-0000-4000-8000-000000000000'),
  ],
  ['byte', 'YQ==', 'YQ=', FORMAT],
  ['regex', '\\_', '(', FORMAT],
  ['ipv6', '::1', '1', like('2001:db8::1')],
])('the format %s takes %s and not %s', async (name, good, bad, message) => {
  const form = fromJSONSchema(object({ x: format(name) }));
  expect((await f.parseForm(form, { x: good })).values).toEqual({ x: good });
  expect((await f.parseForm(form, { x: bad })).errors).toEqual({ x: [message] });
});

test.each([
  [{ additionalProperties: false }, { b: 1 }, { '': 'In “b”: This key is not allowed.' }],
  [{ unevaluatedProperties: false }, { b: 1 }, { '': 'In “b”: This key is not allowed.' }],
  [
    { propertyNames: { maxLength: 1 } },
    { long: 1 },
    { '': 'In “long”: Enter at most 1 character.' },
  ],
  [{ additionalProperties: false }, { '': 1 }, { '': 'In “""”: This key is not allowed.' }],
  [{ propertyNames: { minLength: 2 } }, { a: '' }, { '': 'In “A”: Enter at least 2 characters.' }],
  [{ minProperties: 1 }, {}, { '': 'Fill in at least 1 of the fields.' }],
  [{ maxProperties: 0 }, { a: '' }, { '': 'Fill in at most 0 of the fields.' }],
  [{ not: { minProperties: 1 } }, { a: '' }, { '': 'This combination of values is not allowed.' }],
  [{ not: { required: ['on', 'a'] } }, { a: '', on: true }, { a: 'Leave this field empty.' }],
  [{ dependentRequired: { on: ['a'] } }, { on: false }, { a: 'Fill in this field.' }],
  [{ required: ['other'] }, {}, { other: 'Fill in this field.' }],
  [
    { dependencies: { on: object({ a: { const: 'x' } }) } },
    { on: true, a: 'y' },
    { a: 'Enter x.' },
  ],
  [
    { dependencies: { a: object({ on: { const: false } }) } },
    { on: true, a: 'y' },
    { on: 'Leave this field empty.' },
  ],
  [
    { allOf: [{ properties: { at: object({ b: string }, { minProperties: 1 }) } }] },
    { at: {} },
    { '': 'In “At”: Fill in at least 1 of the fields.' },
  ],
  [
    { allOf: [{ properties: { a: { maxLength: 0 }, b: string } }], unevaluatedProperties: false },
    { a: 'x', b: 'y' },
    { a: 'Enter at most 0 characters.' },
  ],
])('an object with %j refuses %j', async (more, stored, errors) => {
  expect(await open(object({ a: string, on: boolean }, more), stored).refusal()).toEqual(errors);
});

test('an error inside JSON names its place, and one in a list lands on its row', async () => {
  const schema = object({
    x: object({ a: list(integer) }),
    tags: list(string, { uniqueItems: true }),
  });
  const page = open(
    schema,
    { x: { a: [1, 'b'] }, tags: ['a', 'a'] },
    { fields: { x: { kind: 'textarea' } } },
  );
  expect(await page.refusal()).toEqual({
    x: 'In “a › 1”: Enter a value of this type: Whole number.',
    'tags.1.value': 'Another row has this value. Enter a different one.',
  });
});

test('all errors show at once, in the language of the form, and go as they are mended', async () => {
  const page = open(
    object({ a: { minimum: 1.5 } }, { minProperties: 2 }),
    { a: 1 },
    { locale: cs },
  );
  const errors = { a: 'Zadejte číslo 1,5 nebo větší.', '': 'Vyplňte alespoň tolik polí: 2.' };
  expect(await page.refusal()).toEqual(errors);
  expect(await page.post({ locale: cs })).toMatchObject({
    errors: { a: [errors.a] },
    formErrors: [errors['']],
  });
  type('a', '2');
  expect(input('a')).not.toHaveAttribute('aria-invalid');
});

test('a picker that is half filled in says so, and a posted moment may have its offset', async () => {
  const form = fromJSONSchema(object({ at: format('date-time') }));
  expect((await f.parseForm(form, { at: 'incomplete' })).errors.at[0]).toMatch(/incomplete/);
  expect((await f.parseForm(form, { at: '2024-02-30T10:00' })).ok).toBe(false);
  const at = '2024-02-01T10:00:00+02:00';
  expect((await f.parseForm(form, { at })).values).toEqual({ at });
});

test('of a union inside a union, the chosen branches have the say', async () => {
  const inner = object(
    {},
    { anyOf: ['a', 'b'].map((key) => object({ [key]: string }, { required: [key] })) },
  );
  const page = open(object({ x: { anyOf: [string, inner] } }, { required: ['x'] }), {
    x: { a: '' },
  });
  type('x.object-type', '1');
  expect(await page.refusal()).toEqual({ 'x.b': 'Fill in this field.' });
});

test('a title stays text', async () => {
  const title = '<img src=x> {value}';
  const page = open(
    object({
      a: object({ b: { ...string, title, description: title } }, { title, minProperties: 1 }),
    }),
    { a: {} },
  );
  expect(await page.refusal()).toEqual({ '': `In “${title}”: Fill in at least 1 of the fields.` });
  expect(document.querySelector('img')).toBeNull();
});

test.each([
  [{ format: 'uuid' }, 'x', '00000000-0000-4000-8000-000000000000'],
  [{ format: 'hostname' }, 'a b', 'example.com'],
  [{ format: 'ipv4' }, 'x', '192.0.2.1'],
  [{ format: 'ipv6' }, 'x', '2001:db8::1'],
  [{ format: 'duration' }, 'x', 'P1DT12H'],
  [{ pattern: '^\\d+Gi$', examples: ['10Gi'] }, 'x', '10Gi'],
  [{ type: 'object' }, '[1]', '{"a": 1}'],
  [{ type: 'array' }, '1', '[1, 2]'],
])('%j names an example, which it takes', async (x, wrong, example) => {
  const post = (text) =>
    f.parseForm(fromJSONSchema(object({ x })), new URLSearchParams({ x: text }));
  expect((await post(wrong)).errors).toEqual({
    x: [`Enter a value in the required format, like ${example}.`],
  });
  expect((await post(example)).ok).toBe(true);
});
