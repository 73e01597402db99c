import { loosen, vocabularyOf } from './vocabulary.js';
import type { Word } from './vocabulary.js';

/** The parts of a day as they were typed. They may name one that does not exist. */
export interface Day {
  year: string;
  month: string;
  day: string;
  weekday?: number | undefined;
}

/** The words of a text, each the longest that fits, unless one is unknown. */
function wordsIn(text: string, code: string): Word[] | undefined {
  const found: Word[] = [];
  for (let rest = text; (rest = rest.replace(/^[\d ]+/, ''));) {
    const fitting = [...vocabularyOf(code).words].filter(([name]) => rest.startsWith(name));
    const [longest] = fitting.sort(([a], [b]) => b.length - a.length);
    if (!longest) return undefined;
    found.push(longest[1]);
    rest = rest.slice(longest[0].length);
  }
  return found;
}

/** Which number is which: the format decides, unless the text has only one meaning. */
function orderOf(numbers: readonly string[], named: boolean, own: string): string {
  const yearFirst = Number(numbers[0]?.length) > 2;
  if (!named && yearFirst && own === 'My' && numbers.length === 2) return 'yM';
  if (!named) return yearFirst && numbers.length === 3 && own !== 'ydM' ? 'yMd' : own;
  if (numbers.length < 2) return own.replace('M', '');
  return yearFirst || (own[0] === 'y' && Number(numbers[1]?.length) <= 2) ? 'yd' : 'dy';
}

/**
 * Reads a folded day with any separators, and with the words of the locale or of English.
 * `own` is the order of the format, such as `'dMy'`.
 */
export function readDay(folded: string, own: string, code: string): Day | undefined {
  const text = loosen(folded);
  const words = wordsIn(text, code) ?? wordsIn(text, 'en');
  if (!words) return undefined;
  // The Spanish "mar" is Tuesday and March, and a weekday comes before the month.
  const months = words.filter((word) => word.month !== undefined);
  const at = words.lastIndexOf(
    months.findLast((it) => it.weekday === undefined) ?? (months.at(-1) as Word),
  );
  const name = words[at]?.month;
  const others = words.filter((word, index) => index !== at && Object.keys(word).length);
  if (others.length > 1 || others.some((word) => word.weekday === undefined)) return undefined;

  const numbers = text.match(/\d+/g) ?? [];
  const order = orderOf(numbers, name !== undefined, own);
  if (order.length !== numbers.length) return undefined;
  const [year = '', month = `${Number(name) + 1}`, day = '1'] = [...'yMd'].map(
    (part) => numbers[order.indexOf(part)],
  );
  const fits = year.length <= 4 && month.length <= 2 && day.length <= 2;
  return fits ? { year, month, day, weekday: others[0]?.weekday } : undefined;
}
