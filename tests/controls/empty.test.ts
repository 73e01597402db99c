import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

const FILL = 'Fill in this field.';
const items = ['a'];
const TEXTS = ['text', 'password', 'email', 'url', 'tel', 'search', 'textarea'] as const;
const NUMBERS = ['integer', 'number'] as const;
const DATES = ['date', 'time', 'dateTime', 'formattedDate', 'formattedDateTime'] as const;

const kinds = [
  ...TEXTS.map((kind) => ({ kind, empty: '', message: FILL, blank: ' \u00a0\t' })),
  ...[...NUMBERS, ...DATES].map((kind) => ({ kind, empty: null, message: FILL, blank: ' ' })),
  { kind: 'checkbox', empty: false, message: 'Tick this box to continue.', blank: '' },
  { kind: 'select', empty: null, message: 'Choose an option.', blank: '' },
  { kind: 'radioList', empty: null, message: 'Choose an option.', blank: '' },
  { kind: 'multiSelect', empty: [], message: 'Choose an option.', blank: [''] },
  { kind: 'checkboxList', empty: [], message: 'Choose an option.', blank: [] },
  { kind: 'upload', empty: null, message: 'Choose a file.', blank: new File([], '') },
  { kind: 'multiUpload', empty: [], message: 'Choose a file.', blank: new File([], '') },
] as const;

describe.each(kinds)('$kind', ({ kind, empty, message, blank }) => {
  const control = (options: object) =>
    (f[kind] as typeof f.text)('x', 'Field', { items, ...options } as never);

  test('is the same untouched and erased, and skips its rules', async () => {
    const refusing = control({ rules: [f.check(() => false), f.checkAsync(() => false)] });
    expect(await outcomeIn([refusing], {})).toEqual(empty);
    expect(await outcome(refusing, blank)).toEqual(empty);
  });

  test('says what to do when it is required', async () => {
    expect(await outcome(control({ required: true }), blank)).toEqual({ error: message });
    expect(await outcome(control({ rules: [f.filled()] }), blank)).toEqual({ error: message });
  });

  test('is neither validated nor read when it is disabled', async () => {
    const form = f.defineForm([control({ required: true, disabled: true })] as never);
    for (const data of [{}, { x: 'a' }]) {
      const result = await f.parseForm(form, data);
      expect(result.ok && result.values).toStrictEqual({});
    }
  });
});

test('an erased default stays erased', async () => {
  expect(await outcome(f.text('x', 'Name', { defaultValue: 'Jo' }), '')).toBe('');
  expect(await outcome(f.number('x', 'Amount', { defaultValue: 5 }), '')).toBeNull();
  expect(await outcomeIn([f.checkbox('x', 'News', { defaultValue: true })], {})).toBe(false);
});

test('zero is a value: it satisfies required and meets the rules', async () => {
  expect(await outcome(f.integer('x', 'Count', { required: true }), '0')).toBe(0);
  expect(await outcome(f.integer('x', 'Count', { rules: [f.min(1)] }), '0')).toEqual({
    error: 'Enter 1 or more.',
  });
});

test("nullable makes empty text null, and a control's own setting wins", async () => {
  const nodes = [
    f.text('plain', 'Plain'),
    f.hidden('token'),
    f.text('never', 'Never', { nullable: false }),
    f.text('always', 'Always', { nullable: true }),
  ] as const;
  expect(await f.parseForm(f.defineForm(nodes), {})).toMatchObject({
    values: { plain: '', token: '', never: '', always: null },
  });
  expect(await f.parseForm(f.defineForm(nodes, { nullable: true }), {})).toMatchObject({
    values: { plain: null, token: null, never: '', always: null },
  });
});

test('an omitted control is validated, and left out', async () => {
  const terms = f.checkbox('x', 'Terms', { required: 'Agree first.', omitted: true });
  expect(await outcome(terms, '')).toEqual({ error: 'Agree first.' });
  expect(await outcome(terms, 'on')).toBeUndefined();
});
