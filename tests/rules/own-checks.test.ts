import * as f from 'bootstrap-form-kit';
import { createElement } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { outcome, outcomeIn } from '../support/outcome';

test('rules run in order, and the first failure is the only one', async () => {
  const code = f.text('x', 'Code', { rules: [f.digits(), f.length(3)] });
  expect(await outcome(code, 'a')).toEqual({ error: 'Enter digits only.' });
});

test('a filter changes the value for the rules after it and for the output', async () => {
  const squeeze = f.filter((text: string) => text.replaceAll(' ', ''));
  const code = f.text('x', 'Code', { rules: [f.length(6), squeeze, f.digits()] });
  expect(await outcome(code, '110 00')).toBe('11000');
});

test('a text that a filter leaves empty counts as empty', async () => {
  const rules = [f.filter((text: string) => text.replaceAll('-', ''))];
  const code = (options) => f.text('x', 'Code', { rules, ...options });
  expect(await outcome(code({ required: true }), '--')).toEqual({ error: 'Fill in this field.' });
  expect(await outcome(code({ nullable: true }), '--')).toBeNull();
  const nodes = [
    f.text('code', 'Code', { rules }),
    f.text('x', 'Reason', { required: f.is('code', f.blank()) }),
  ];
  expect(await outcomeIn(nodes, { code: '--' })).toEqual({ error: 'Fill in this field.' });
});

test("the message that a check returns wins over the rule's", async () => {
  const name = f.text('x', 'Name', { rules: [f.check(() => '{value} is taken.', 'No.')] });
  expect(await outcome(name, 'jo')).toEqual({ error: 'jo is taken.' });
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['is async by mistake', async () => true],
])('a check that %s fails the field and is reported', async (_, check) => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(await outcome(f.text('x', 'Name', { rules: [f.check(check as never)] }), 'a')).toEqual({
    error: 'This field could not be checked. Try again.',
  });
  expect(report).toHaveBeenCalledWith(expect.any(Error));
});

test('onlyIf applies its rules while the condition holds', async () => {
  const nodes = [
    f.checkbox('firm', 'Firm'),
    f.text('x', 'Number', { rules: [f.onlyIf(f.is('firm', true), [f.filled(), f.digits()])] }),
  ];
  expect(await outcomeIn(nodes, { x: 'a' })).toBe('a');
  expect(await outcomeIn(nodes, { firm: 'on' })).toEqual({ error: 'Fill in this field.' });
  expect(await outcomeIn(nodes, { firm: 'on', x: 'a' })).toEqual({ error: 'Enter digits only.' });
});

describe('schema', () => {
  const schema = z
    .string()
    .includes(',', 'Separate the tags.')
    .transform((it) => it.split(','));
  const tags = f.text('x', 'Tags', { rules: [f.minLength(2)], schema });

  test.each([
    ['a,b', ['a', 'b']],
    ['ab', { error: 'Separate the tags.' }],
    ['a', { error: 'Enter at least 2 characters.' }],
    ['', ''],
  ])('runs after the rules, on a filled value: %j gives %j', async (typed, expected) => {
    expect(await outcome(tags, typed)).toEqual(expected);
  });
});

describe('a message', () => {
  test('holds the label, the value as typed and the limits', async () => {
    const rule = f.between(1, 5, '{label}: {value} is not {min} to {max}. {unknown} {toString}');
    expect(await outcome(f.number('x', 'Mark', { rules: [rule] }), ' 7,50 ')).toEqual({
      error: 'Mark: 7,50 is not 1 to 5. {unknown} {toString}',
    });
  });

  test('does not fill in what was typed', async () => {
    const name = f.text('x', 'Name', { rules: [f.blank('Not {value}.')] });
    expect(await outcome(name, '{label} $&')).toEqual({ error: 'Not {label} $&.' });
  });

  test('never holds a password', async () => {
    const secret = f.password('x', 'Password', { rules: [f.blank('Not [{value}].')] });
    expect(await outcome(secret, 'secret')).toEqual({ error: 'Not [].' });
  });

  test('calls a field without a label by its name', async () => {
    expect(await outcome(f.text('x', null, { required: '{label}?' }), '')).toEqual({ error: 'x?' });
  });

  test('that is an element becomes its text on the server', async () => {
    const required = createElement('b', null, 'Who ', createElement('i', null, 'are'), ' you?');
    expect(await outcome(f.text('x', 'Name', { required }), '')).toEqual({ error: 'Who are you?' });
  });
});
