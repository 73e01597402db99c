import * as exported from 'bootstrap-form-kit/locales';
import { describe, expect, test } from 'vitest';

const { inRegion, ...locales } = exported;

type Message = string | Record<string, string>;

const english: Record<string, Message> = { ...locales.en.messages };

/** A million is there for the `many` of the Romance languages. */
const WHOLE_NUMBERS = [...Array(200).keys(), 1_000_000, 2_000_000];

/** Words that the language really spells as English does. */
const SAME_AS_ENGLISH: Record<string, string[]> = { es: ['no'], it: ['no'] };

/** Messages whose noun is the same after any count: "1 Zeichen", "2 Zeichen". */
const UNINFLECTED: Record<string, string[]> = { de: ['minLength', 'maxLength', 'length'] };

function formsOf(message: Message) {
  return typeof message === 'string' ? { other: message } : message;
}

/** Stray braces count too, so that a mistyped placeholder is caught. */
function placeholdersOf(text: string) {
  return [...(text.match(/\{\w+\}|[{}]/g) ?? [])].sort();
}

/** Four words in a row, or all the words of a shorter text. */
function phrasesOf(text: string) {
  const prose = text.replace(/\{\w+\}|\S*example\.com|JPEG|PNG|GIF|WebP|AVIF/g, '');
  const words = prose.toLowerCase().match(/\p{L}+/gu) ?? [];
  const length = Math.max(1, words.length - 3);
  return Array.from({ length }, (_, start) => words.slice(start, start + 4).join(' '));
}

const englishPhrases = new Set(
  Object.values(english).flatMap((message) => Object.values(formsOf(message)).flatMap(phrasesOf)),
);

test('ships fourteen languages', () => {
  expect(Object.keys(locales).sort().join(' ')).toBe('ar cs de en es fr it ja nl pl pt sk uk zh');
});

describe.each(Object.entries(locales))('%s', (name, locale) => {
  const messages: [string, Message][] = Object.entries(locale.messages);
  const texts = messages.flatMap(([key, message]) =>
    Object.entries(formsOf(message)).map(([category, text]) => ({ key, category, text })),
  );
  const rules = new Intl.PluralRules(locale.code);
  const selected = WHOLE_NUMBERS.map((count) => rules.select(count));
  const categories = [...new Set([...selected, 'other'])].sort();

  test('is exported under its language code', () => {
    expect(locale.code).toBe(name);
  });

  test('has a text for every message', () => {
    expect(Object.keys(locale.messages).sort()).toEqual(Object.keys(english).sort());
    expect(texts.filter(({ text }) => !/\p{L}/u.test(text))).toEqual([]);
  });

  test('uses exactly the placeholders of English', () => {
    for (const { key, category, text } of texts) {
      const expected = placeholdersOf(formsOf(english[key]!).other!);
      // The Ukrainian `one` also stands for 21, so it may not spell the number out.
      const isOneNumber = selected.filter((each) => each === category).length === 1;
      const count = expected.includes('{max}') ? '{max}' : expected[0];
      const spelledOut = isOneNumber && !text.includes(count!);
      expect
        .soft(placeholdersOf(text), `${key}.${category}`)
        .toEqual(spelledOut ? expected.filter((each) => each !== count) : expected);
    }
  });

  test('gives a plural message every category of a whole number', () => {
    for (const [key, message] of messages) {
      const isPlural = typeof message !== 'string' || typeof english[key] !== 'string';
      if (!isPlural || UNINFLECTED[name]?.includes(key)) continue;
      expect.soft(Object.keys(formsOf(message)).sort(), key).toEqual(categories);
    }
  });

  test('has numeric date formats with a four-digit year', () => {
    const tokens = locale.dateFormat.match(/\p{L}+/gu) ?? [];
    expect([...tokens].sort().join(' ')).toMatch(/^MM? dd? yyyy$/);
    expect(locale.dateTimeFormat.replace(/ HH?:mm$/, ' time')).toBe(`${locale.dateFormat} time`);
  });

  if (name !== 'en') {
    test('leaves nothing in English', () => {
      const leftOver = texts.filter(({ text }) =>
        phrasesOf(text).some((phrase) => englishPhrases.has(phrase)),
      );
      expect(leftOver.map(({ key }) => key)).toEqual(SAME_AS_ENGLISH[name] ?? []);
    });
  }
});
