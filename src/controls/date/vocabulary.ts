import { toLatin } from '../../i18n/latin.js';
import { byLanguage } from './by-language.js';
import { allNames, formatterOf } from './date-names.js';

// The words that stand in a written date, taken from `Intl`.

/** A word with neither key, such as "de" in "1 de febrero", only joins the parts. */
export interface Word {
  /** From 0 for January. */
  month?: number;
  /** From 0 for Sunday. */
  weekday?: number;
}

export interface Vocabulary {
  words: ReadonlyMap<string, Word>;
  /** The hours that each name for a part of the day covers, such as "pm" or "午後". */
  periods: ReadonlyMap<string, readonly number[]>;
}

/** Lower case and no accents, which people leave out. */
export function fold(text: string): string {
  return toLatin(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}

/** Makes every separator one space. */
export function loosen(text: string): string {
  return text.replace(/[\s.,/()\u30fb-]+/g, ' ').trim();
}

/** Ordinals and words for "year" that people write, and `Intl` does not. */
const COMMON_WORDS = 'the of st nd rd th er º ª ° del r roku року 年 月 日'.split(' ');

const STYLES = ['full', 'long', 'medium', 'short'] as const;

function joiningWords(code: string): string[] {
  const formats = STYLES.map((dateStyle) => formatterOf(code, { dateStyle, timeStyle: 'short' }));
  return formats
    .flatMap((format) => format.formatToParts(0))
    .filter(({ type }) => type === 'literal' || type === 'era')
    .flatMap(({ value }) => loosen(fold(value)).split(' '));
}

function foldedNames(unit: keyof Word, code: string): [name: string, index: number][] {
  return allNames(unit, code).map(([name, index]) => [loosen(fold(name)), index]);
}

/** "Sept" and "Febr": the first three or more letters of a name, where they fit one month alone. */
function shortenings(months: readonly [string, number][]): [string, number][] {
  return months.flatMap(([name, month]) =>
    Array.from(name.slice(3), (_, more): [string, number] => [
      name.slice(0, 3 + more),
      month,
    ]).filter(([start]) => months.every(([it, other]) => other === month || !it.startsWith(start))),
  );
}

function wordsOf(code: string): Vocabulary['words'] {
  // A name such as 2月 is read as a number and a joining word.
  const months = foldedNames('month', code).filter(([name]) => !/\d/.test(name));
  const words = new Map<string, Word>();
  for (const [name, month] of [...shortenings(months), ...months]) words.set(name, { month });
  for (const [name, weekday] of foldedNames('weekday', code)) {
    words.set(name, { ...words.get(name), weekday });
  }
  for (const name of [...COMMON_WORDS, ...joiningWords(code)]) {
    if (name && words.get(name)?.month === undefined) words.set(name, {});
  }
  return words;
}

function periodsOf(code: string): Vocabulary['periods'] {
  const format = formatterOf(code, { timeStyle: 'short', hour12: true });
  const periods = new Map<string, number[]>();
  for (let hour = 0; hour < 24; hour++) {
    for (const { type, value } of format.formatToParts(Date.UTC(2023, 0, 1, hour, 30))) {
      const name = fold(value).replace(/[. ]/g, '');
      if (type === 'dayPeriod') periods.set(name, [...(periods.get(name) ?? []), hour]);
    }
  }
  return periods;
}

export const vocabularyOf = byLanguage((code): Vocabulary => ({
  words: wordsOf(code),
  periods: periodsOf(code),
}));
