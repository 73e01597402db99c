import * as f from 'bootstrap-form-kit';
import { ar, cs, de, en, fr } from 'bootstrap-form-kit/locales';
import { describe, expect, test } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

const TOO_LONG = {
  error:
    'This number has too many digits. Enter one from -9,007,199,254,740,991 to 9,007,199,254,740,991.',
};

describe('number', () => {
  const number = f.number('x', 'Amount');

  describe.each([en, de, cs, fr, ar])('with one reading, in $code', (locale) => {
    test.each([
      ['1,234.5', 1234.5],
      ['1 234,5', 1234.5],
      ['1.234,5', 1234.5],
      ['1’234.50', 1234.5],
      ['1,234,567', 1234567],
      ['1.234.567', 1234567],
      ['12,34,567', 1234567],
      ['1\u00a0234\u202f567', 1234567],
      ['1,5', 1.5],
      ['3.07', 3.07],
      ['0,125', 0.125],
      ['1234.567', 1234.567],
      ['.5', 0.5],
      ['5.', 5],
      [' +007 ', 7],
      ['−3', -3],
      ['\u200e-3', -3],
      ['-0', 0],
      ['ー１２３４。５', -1234.5],
      ['١٬٢٣٤٫٥', 1234.5],
      ['١،٥', 1.5],
      ['۱۲', 12],
      ['१२', 12],
    ])('reads %j as %d', async (typed, value) => {
      expect(await outcome(number, typed, locale)).toBe(value);
    });
  });

  test.each([
    ['en', '1,234', 1234, en],
    ['en', '1.234', 1.234, en],
    ['de', '1.234', 1234, de],
    ['de', '1,234', 1.234, de],
    ['cs', '1,234', 1.234, cs],
  ])('lets %s decide that %s is %d', async (_, typed, value, locale) => {
    expect(await outcome(number, typed, locale)).toBe(value);
  });

  test("offers both readings where neither is the locale's", async () => {
    expect(await outcome(number, '-1.234', cs)).toEqual({
      error: 'Toto číslo lze přečíst dvěma způsoby. Zadejte -1234, nebo -1,234.',
    });
  });

  test.each([
    ...['12abc', '1,2,3', 'Infinity', 'NaN', '-', '.', '--1', '1 23', '1,234 567', '1,234.567,8'],
    ...['1.2E+03', '0x10', '10²', '½', '(3.07)', '3.07-', '$5', '5%', '1-2', '1'.repeat(600)],
  ])('refuses %j with an example', async (typed) => {
    expect(await outcome(number, typed)).toEqual({ error: 'Enter a number, like 1234.5.' });
  });

  test('refuses a whole part that it would have to round', async () => {
    expect(await outcome(number, '9007199254740993')).toEqual(TOO_LONG);
  });

  test('is read in the locale that the form posts', async () => {
    expect(await outcomeIn([number], { x: '1.234', __locale: 'de' })).toBe(1234);
  });

  test('does not regroup a number from a JSON body', async () => {
    expect(await outcome(number, 1.234, de)).toBe(1.234);
  });
});

describe('integer', () => {
  const integer = f.integer('x', 'Count');

  test.each([
    ['1,000', 1000],
    ['1.000.000', 1_000_000],
    ['12.0', 12],
    ['1000.000', 1000],
    ['-9007199254740991', Number.MIN_SAFE_INTEGER],
  ])('reads %j as %d', async (typed, value) => {
    expect(await outcome(integer, typed)).toBe(value);
  });

  test.each(['2.5', '1.234', 'ten', '4503599627370497.4', '1.0000000000000000001'])(
    'refuses %j',
    async (typed) => {
      expect(await outcome(integer, typed)).toEqual({ error: 'Enter a whole number, like 42.' });
    },
  );

  test('refuses what is beyond the safe range', async () => {
    expect(await outcome(integer, '9007199254740992')).toEqual(TOO_LONG);
  });

  test('does not take a thousand in a foreign spelling for one', async () => {
    expect(await outcome(integer, '1.000')).toEqual({
      error: 'This number can be read in two ways. Enter 1000 or 1.',
    });
    expect(await outcome(integer, '1,000', de)).toEqual({
      error: 'Diese Zahl lässt sich auf zwei Arten lesen. Geben Sie 1000 oder 1 ein.',
    });
  });
});

describe('slider', () => {
  test.each([
    ['0.3', 0.3],
    ['', 0.5],
    ['0.35', { error: 'Enter a multiple of 0.1.' }],
    ['2', { error: 'Enter a number from 0 to 1.' }],
    ['loud', { error: 'Enter a number from 0 to 1.' }],
  ])('gives for %j: %j', async (posted, expected) => {
    const slider = f.slider('x', 'Volume', { max: 1, step: 0.1, defaultValue: 0.5 });
    expect(await outcome(slider, posted)).toEqual(expected);
  });
});

test('a slider whose steps do not start at zero names no multiple', async () => {
  const odd = f.slider('x', 'Odd', { min: 1, max: 9, step: 2 });
  expect(await outcome(odd, '3')).toBe(3);
  expect(await outcome(odd, '4')).toEqual({ error: 'Enter a valid value.' });
});
