import * as f from 'bootstrap-form-kit';
import { cs, en } from 'bootstrap-form-kit/locales';
import { expect, test, vi } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

const translate = (text: string) => text.replace(/^t\.(\w+)/, (_, key) => key.toUpperCase());

test.each([
  [4, 'Zadejte alespoň 4 znaky.'],
  [5, 'Zadejte alespoň 5 znaků.'],
])('a limit of %d takes its plural form', async (count, error) => {
  const name = f.text('x', 'Name', { rules: [f.minLength(count)] });
  expect(await outcome(name, 'a', cs)).toEqual({ error });
});

test('a locale can override messages, and a missing plural form falls back', async () => {
  const messages = { required: '{label} is needed.', maxLength: { other: 'Up to {max}.' } };
  const locale = { ...en, messages: { ...en.messages, ...messages } };
  const name = f.text('x', 'Name', { required: true, rules: [f.maxLength(1)] });
  expect(await outcome(name, '', locale)).toEqual({ error: 'Name is needed.' });
  expect(await outcome(name, 'ab', locale)).toEqual({ error: 'Up to 1.' });
});

test("a locale's code decides the spelling of numbers", async () => {
  expect(await outcome(f.number('x', 'Amount'), '1.234', { ...en, code: 'en-DK' })).toBe(1234);
});

test('translate gets a message with its parameters, and its answer is filled in', async () => {
  const spy = vi.fn((text: string) => (text === 'short' ? '{label}: {min}' : translate(text)));
  const name = f.text('x', 't.name', { rules: [f.minLength(3, 'short')] });
  expect(await outcomeIn([name], { x: 'a' }, { translate: spy })).toEqual({ error: 'NAME: 3' });
  expect(spy).toHaveBeenCalledWith(
    'short',
    expect.objectContaining({ label: 'NAME', value: 'a', min: 3 }),
  );
});

test.each([
  [f.equals('g'), 'Enter GREEN.'],
  [f.oneOf(['g']), 'Enter one of these: GREEN.'],
  [f.equals(f.ref('other')), 'Enter the same value as in “OTHER”.'],
  [f.blank('Not {value}.'), 'Not RED.'],
])('labels inside a message are translated: %#', async (rule, error) => {
  const items = { r: 't.red', g: 't.green' };
  const nodes = [f.text('other', 't.other'), f.select('x', 'Colour', { items, rules: [rule] })];
  expect(await outcomeIn(nodes, { x: 'r' }, { translate })).toEqual({ error });
});

test('built-in messages are left to the locale', async () => {
  const name = f.text('x', 'Name', { required: true });
  expect(await outcomeIn([name], {}, { translate: () => 'Translated' })).toEqual({
    error: 'Fill in this field.',
  });
});

test('a message that a locale lacks is shown in English', async () => {
  const locale = { ...cs, messages: { ...cs.messages, minLength: undefined as never } };
  const name = f.text('x', 'Name', { rules: [f.minLength(3)] });
  expect(await outcome(name, 'a', locale)).toEqual({ error: 'Enter at least 3 characters.' });
});
