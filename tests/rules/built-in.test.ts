import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { describe, expect, test } from 'vitest';
import { outcome } from '../support/outcome';

const items = { r: 'Red', g: 'Green', b: 'Blue' };

function control(kind: string, rule: unknown) {
  return (f[kind as 'text'] as typeof f.text)('x', 'Field', { items, rules: [rule] } as never);
}

function file(name: string, type = '', size = 1) {
  return new File([new Uint8Array(size)], name, { type });
}

const png = file('a.png', 'image/png');
const svg = file('b.svg', 'image/svg+xml');

// prettier-ignore
const cases: [kind: string, rule: string, limits: unknown[], good: unknown, bad: unknown, message: string][] = [
  ['text', 'filled', [], 'a', ' ', 'Fill in this field.'],
  ['text', 'blank', [], ' ', 'a', 'Leave this field empty.'],
  ['text', 'equals', ['yes'], ' yes ', 'Yes', 'Enter yes.'],
  ['number', 'equals', [1.5], '1,50', '2', 'Enter 1.5.'],
  ['time', 'equals', ['9:00'], '09:00', '10:00', 'Enter 9:00 AM.'],
  ['checkboxList', 'equals', [['g', 'r']], ['r', 'g'], ['r'], 'Enter Green, Red.'],
  ['select', 'notEquals', ['r'], 'g', 'r', 'Enter something other than Red.'],
  ['integer', 'oneOf', [[0, 2]], '0', '1', 'Enter one of these: 0, 2.'],
  ['checkboxList', 'oneOf', [['r', 'g']], ['g'], ['g', 'b'], 'Enter one of these: Red, Green.'],
  ['text', 'noneOf', [['admin']], 'jo', 'admin', 'Enter something other than these: admin.'],
  ['time', 'noneOf', [['9:00']], '10:00', '09:00', 'Enter something other than these: 9:00 AM.'],
  ['text', 'minLength', [2], 'ab', '😀', 'Enter at least 2 characters.'],
  ['text', 'maxLength', [1], '😀', 'ab', 'Enter at most 1 character.'],
  ['text', 'length', [2], ' ab ', 'abc', 'Enter exactly 2 characters.'],
  ['text', 'length', [[2, 3]], 'abc', 'a', 'Enter 2 to 3 characters.'],
  ['checkboxList', 'minLength', [2], ['r', 'g'], ['r'], 'Choose at least 2.'],
  ['multiUpload', 'maxLength', [1], [png], [png, svg], 'Choose at most 1.'],
  ['multiSelect', 'length', [1], ['r'], ['r', 'g'], 'Choose exactly 1.'],
  ['multiSelect', 'length', [[1, 2]], ['r'], ['r', 'g', 'b'], 'Choose 1 to 2.'],
  ['text', 'pattern', [/a|ab/gi], 'AB', 'abc', 'Enter a value in the required format.'],
  ['textarea', 'pattern', [/^\d+$/m], '1', '1\na', 'Enter a value in the required format.'],
  ['text', 'digits', [], '007', '-7', 'Enter digits only.'],
  ['number', 'min', [0], '0', '-0.1', 'Enter 0 or more.'],
  ['number', 'max', [1.5], '1.5', '1.51', 'Enter 1.5 or less.'],
  ['integer', 'between', [18, 120], '120', '17', 'Enter a number from 18 to 120.'],
  ['number', 'multipleOf', [0.01], '1234567.89', '1.001', 'Enter a multiple of 0.01.'],
  ['integer', 'multipleOf', [2], '-4', '9007199254740991', 'Enter a multiple of 2.'],
  ['date', 'min', ['2024-02-01'], '2024-02-01', '2024-01-31', 'Enter Feb 1, 2024 or later.'],
  ['formattedDate', 'min', [new Date(2024, 1, 1, 23)], '1.2.2024', '31.1.2024', 'Enter 1.2.2024 or later.'],
  ['dateTime', 'max', ['2024-02-01'], '2024-02-01T23:59', '2024-02-02T00:00', 'Enter Feb 1, 2024 or earlier.'],
  ['time', 'between', ['9:00', '17:00'], '10:00', '08:59', 'Enter a value from 9:00 AM to 5:00 PM.'],
  ['time', 'between', ['22:00', '06:00'], '00:00', '12:00', 'Enter a value from 10:00 PM to 6:00 AM.'],
  ['upload', 'maxFileSize', [2000], file('a', '', 2000), file('b', '', 2001), '“b” is too large. Choose a file of at most 2 kB.'],
  ['upload', 'mimeType', ['image/*, .csv'], file('A.CSV'), file('a.txt', 'text/csv'), '“a.txt” is the wrong type of file. Choose one of these: image/*, .csv.'],
  ['multiUpload', 'mimeType', [['image/png']], [png], [png, svg], '“b.svg” is the wrong type of file. Choose one of these: image/png.'],
  ['upload', 'image', [], png, svg, '“b.svg” is not a supported image. Choose a JPEG, PNG, GIF, WebP or AVIF file.'],
  ['text', 'check', [(value: string) => value === 'a'], 'a', 'b', 'Enter a valid value.'],
  ['text', 'checkAsync', [async (value: string) => value === 'a'], 'a', 'b', 'Enter a valid value.'],
];

describe.each(cases)('%s with %s%j', (kind, name, limits, good, bad, message) => {
  const rule = f[name as 'filled'] as (...given: unknown[]) => unknown;

  test('passes a good value and explains a bad one', async () => {
    const field = control(kind, rule(...limits));
    expect(await outcome(field, good)).not.toEqual({ error: expect.any(String) });
    expect(await outcome(field, bad)).toEqual({ error: message });
  });

  test('takes a message last', async () => {
    const field = control(kind, rule(...limits, 'Check {label}.'));
    expect(await outcome(field, bad)).toEqual({ error: 'Check Field.' });
  });
});

test.each([
  [2_000_000, '2 MB'],
  [2 * 1024 * 1024, '2 MB'],
  [1_500_000, '1.5 MB'],
  [500 * 1024, '500 kB'],
  [999, '999 bytes'],
])('a limit of %d bytes is called %s', async (bytes, error) => {
  const field = control('upload', f.maxFileSize(bytes, '{max}'));
  expect(await outcome(field, file('a', '', bytes + 1))).toEqual({ error });
});

test("limits are spelt as the form's locale spells values", async () => {
  expect(await outcome(control('number', f.max(1234.5, '{max}')), '2000', de)).toEqual({
    error: '1234,5',
  });
  const day = control('formattedDate', f.max('2024-02-01', '{max}'));
  expect(await outcome(day, '2.2.2024', de)).toEqual({ error: '01.02.2024' });
});

test('mimeType takes */* for any file', async () => {
  expect(await outcome(control('upload', f.mimeType('*/*')), svg)).toBe(svg);
});
