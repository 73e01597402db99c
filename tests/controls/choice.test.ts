import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

const NOT_OFFERED = { error: 'Choose one of the available options.' };
const items = [0, false, 'a', { value: 'sold', label: 'Sold out', disabled: true }] as const;

describe.each(['select', 'radioList'] as const)('%s', (kind) => {
  const control = f[kind]('x', 'Choice', { items, required: true });

  test.each([0, false, 'a'])('gives %j with its type, which satisfies required', async (value) => {
    expect(await outcome(control, String(value))).toBe(value);
  });

  test.each(['b', 'A', 'sold', 'toString'])('refuses %j', async (posted) => {
    expect(await outcome(control, posted)).toEqual(NOT_OFFERED);
  });
});

describe.each(['multiSelect', 'checkboxList'] as const)('%s', (kind) => {
  const control = f[kind]('x', 'Choices', { items });

  test('gives an array for one item', async () => {
    expect(await outcomeIn([control], new URLSearchParams('x=0'))).toEqual([0]);
  });

  test('gives each item once, in the order of the items', async () => {
    expect(await outcome(control, ['a', 'false', 'a'])).toEqual([false, 'a']);
  });

  test.each(['b', 'sold'])('refuses %j among good items', async (posted) => {
    expect(await outcome(control, ['a', posted])).toEqual(NOT_OFFERED);
  });
});

test.each([
  [{ r: 'Red', Dark: { n: 'Navy' } }],
  [['r', { label: 'Dark', items: [{ value: 'n', label: 'Navy' }] }]],
])('the items of a group can be chosen, and the group cannot: %j', async (grouped) => {
  const control = f.select('x', 'Colour', { items: grouped });
  expect(await outcome(control, 'n')).toBe('n');
  expect(await outcome(control, 'Dark')).toEqual(NOT_OFFERED);
});

test.each([
  ['on', true],
  ['1', true],
  [true, true],
  [['0', '1'], true],
  ['0', false],
  ['false', false],
  [false, false],
])('a checkbox gives for %j: %j', async (posted, ticked) => {
  expect(await outcome(f.checkbox('x', 'Agree'), posted)).toBe(ticked);
});
