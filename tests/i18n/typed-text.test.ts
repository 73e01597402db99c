import * as f from 'bootstrap-form-kit';
import { ar, en } from 'bootstrap-form-kit/locales';
import { fromZod } from 'bootstrap-form-kit/zod';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { outcome, outcomeIn } from '../support/outcome';

const name = (options) => f.defineForm([f.text('x', 'Name', options)]);

/** Every way for a message to be made from a value. */
const SOURCES = {
  check: (word) => name({ rules: [f.check(word)] }),
  checkAsync: (word) => name({ rules: [f.checkAsync(async (it) => word(it))] }),
  schema: (word) => name({ schema: z.string().length(0, { error: (it) => word(it.input) }) }),
  validate: (word) =>
    f.defineForm([f.text('x', 'Name')], { validate: ({ x }) => ({ errors: { x: word(x) } }) }),
  fromZod: (word) =>
    fromZod(z.object({ x: z.email({ error: (it) => word(it.input) }).meta({ title: 'Name' }) })),
};

const fillsIn = (text, params) => text.replace(/\{(\w+)\}/g, (all, key) => params[key] ?? all);

describe.each(Object.entries(SOURCES))('a message from %s', (_, formWith) => {
  describe.each([undefined, fillsIn])('with translate %#', (translate) => {
    const messageFor = async (word, x) =>
      (await f.parseForm(formWith(word), { x }, { translate })).errors.x[0];

    test.each(['{label}', '{value}{label}', 'a {label} b', '{{label}}', '$& {'])(
      'quotes %j as text',
      async (typed) => {
        expect(await messageFor((it) => `${it} is taken`, typed)).toBe(`${typed} is taken`);
      },
    );

    test('keeps its own placeholders', async () => {
      expect(await messageFor((it) => `{label}: ${it}, {value}`, 'a{label}b')).toBe(
        'Name: a{label}b, a{label}b',
      );
    });

    test('may change what it quotes', async () => {
      const word = (it) => `No ${it.toLowerCase().slice(0, 8)}.`;
      expect(await messageFor(word, 'A{LABEL}BC')).toBe('No a{label}.');
    });

    test.each(['{value}', '😀'])('stays short for 10,000 times %s', async (unit) => {
      const message = await messageFor((it) => `No: ${it} is taken`, unit.repeat(10_000));
      expect(message.length).toBeLessThanOrEqual(1000);
      expect(message).toMatch(/^No: \P{Cs}+…\P{Cs}+ is taken$/u);
    });
  });
});

test("a rule's own message is filled in whatever was typed", async () => {
  const form = name({ rules: [f.minLength(9, '{label} needs {min}, unlike {value}')] });
  for (const translate of [undefined, fillsIn]) {
    expect((await f.parseForm(form, { x: '{min}' }, { translate })).errors.x).toEqual([
      'Name needs 9, unlike {min}',
    ]);
  }
});

test('a password, a file name and another field are quoted as text too', async () => {
  const weak = f.password('x', 'Password', { rules: [f.check((it) => `${it}?`)] });
  expect(await outcome(weak, '{label}')).toEqual({ error: '{label}?' });
  const file = f.upload('x', 'File', { rules: [f.check((it) => `${it.name}?`)] });
  expect(await outcome(file, new File(['a'], '{label}.png'))).toEqual({ error: '{label}.png?' });
  const form = f.defineForm([f.text('a', 'A'), f.text('b', 'B')], {
    validate: ({ b }) => ({ errors: { a: `Not with ${b}` } }),
  });
  expect((await f.parseForm(form, { b: '{label}' })).errors.a).toEqual(['Not with {label}']);
});

describe('a minus', () => {
  const least = (message?) => f.number('x', 'Degrees', { rules: [f.min(-5.5, message)] });

  test('is held before its digits among right-to-left letters', async () => {
    expect((await outcome(least(), '-6', ar)).error).toContain('\u2068-5.5\u2069');
    expect((await outcome(least('לא {value}, מ-{min}'), '-6')).error).toBe(
      'לא \u200e-6, מ-\u200e-5.5',
    );
    const listed = f.integer('x', 'Degrees', { rules: [f.oneOf([-1, -2])] });
    expect((await outcomeIn([listed], { x: '1' }, { locale: ar })).error).toContain(
      '\u2068-1, -2\u2069',
    );
  });

  test('needs no mark elsewhere', async () => {
    expect(await outcome(least(), '-6', en)).toEqual({ error: 'Enter -5.5 or more.' });
  });
});
