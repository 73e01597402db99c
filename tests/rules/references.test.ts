import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { outcomeIn } from '../support/outcome';

const other = f.ref('other');
const sized = (size: number) => new File([new Uint8Array(size)], 'a');

function nodes(otherKind: string, kind: string, rule: unknown) {
  const make = (it: string) => f[it as 'text'] as typeof f.text;
  const items = ['a', 'b'];
  return [
    make(otherKind)('other', 'Other', { items } as never),
    make(kind)('x', 'Field', { rules: [rule] } as never),
  ];
}

// prettier-ignore
describe.each([
  ['minLength', 'integer', 'text', f.minLength(other), '2', 'ab', 'a', 'Enter at least 2 characters.'],
  ['maxLength', 'integer', 'text', f.maxLength(other), '2', 'ab', 'abc', 'Enter at most 2 characters.'],
  ['length', 'integer', 'text', f.length([1, other]), '2', 'ab', 'abc', 'Enter 1 to 2 characters.'],
  ['min', 'number', 'number', f.min(other), '0', '0', '-1', 'Enter 0 or more.'],
  ['max', 'date', 'formattedDate', f.max(other), '2024-02-01', '1.2.2024', '2.2.2024', 'Enter 1.2.2024 or earlier.'],
  ['between', 'number', 'number', f.between(1, other), '5', '5', '6', 'Enter a number from 1 to 5.'],
  ['multipleOf', 'number', 'number', f.multipleOf(other), '5', '10', '11', 'Enter a multiple of 5.'],
  ['maxFileSize', 'integer', 'upload', f.maxFileSize(other), '5', sized(5), sized(6), '“a” is too large. Choose a file of at most 5 bytes.'],
  ['notEquals', 'text', 'text', f.notEquals(other), 'a', 'b', 'a', 'Enter a different value than in “Other”.'],
  ['noneOf', 'checkboxList', 'text', f.noneOf(other), ['a', 'b'], 'c', 'b', 'Enter something other than these: a, b.'],
])('%s with a ref', (_, otherKind, kind, rule, limit, good, bad, error) => {
  const form = nodes(otherKind, kind, rule);

  test('takes its limit from the other field', async () => {
    expect(await outcomeIn(form, { other: limit, x: good })).not.toHaveProperty('error');
    expect(await outcomeIn(form, { other: limit, x: bad })).toEqual({ error });
  });

  test('has no limit while the other field is empty', async () => {
    expect(await outcomeIn(form, { x: bad })).not.toHaveProperty('error');
  });
});

test('equals needs the other value, and names the field without showing it', async () => {
  const form = nodes('password', 'password', f.equals(other));
  const error = 'Enter the same value as in “Other”.';
  expect(await outcomeIn(form, { other: 'secret', x: 'secret' })).toBe('secret');
  expect(await outcomeIn(form, { other: 'secret', x: 'secret ' })).toEqual({ error });
  expect(await outcomeIn(form, { x: 'secret' })).toEqual({ error });
});

test('oneOf allows what the other field holds, and so nothing while that is empty', async () => {
  const form = nodes('checkboxList', 'text', f.oneOf(other));
  expect(await outcomeIn(form, { other: ['a'], x: 'a' })).toBe('a');
  expect(await outcomeIn(form, { x: 'a' })).toEqual({ error: 'Enter a valid value.' });
});

test.each([
  ['text', f.noneOf([other]), 'secret'],
  ['password', f.oneOf(['secret']), 'guess'],
  ['password', f.equals('secret'), 'guess'],
])('the message of a %s field never tells a password', async (kind, rule, x) => {
  expect(await outcomeIn(nodes('password', kind, rule), { other: 'secret', x })).toEqual({
    error: 'Enter a valid value.',
  });
});

test('a name is looked up in the row first, then outwards, and may be a path', async () => {
  const form = f.defineForm([
    f.integer('most', 'Most'),
    f.nested('stock', [f.integer('least', 'Least')]),
    f.repeat('rows', 'Rows', [
      f.integer('most', 'Most'),
      f.integer('count', 'Count', { rules: [f.between(f.ref('stock.least'), f.ref('most'))] }),
    ]),
  ]);
  const rows = [
    { most: '9', count: '7' },
    { most: '5', count: '7' },
  ];
  const result = await f.parseForm(form, { most: '1', stock: { least: '2' }, rows });
  expect(!result.ok && result.errors).toEqual({ 'rows.1.count': ['Enter a number from 2 to 5.'] });
});

test('a message names a field without a label by its name', async () => {
  const both = [f.hidden('other'), f.text('x', 'X', { rules: [f.equals(other)] })];
  expect((await outcomeIn(both, { other: 'a', x: 'b' })).error).toMatch(/\Wother\W/);
});

test('a list does not equal an object with the same keys', async () => {
  const any = (name, rules = []) =>
    f.custom(name, name, { schema: z.any(), widget: () => null, rules });
  const both = [any('other'), any('x', [f.equals(other)])];
  expect(await outcomeIn(both, { other: '[1]', x: '[1]' })).toEqual([1]);
  expect(await outcomeIn(both, { other: '{"0":1}', x: '[1]' })).toHaveProperty('error');
});
