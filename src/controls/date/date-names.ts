import type { Locale as DateFnsLocale, LocalizeFnOptions } from 'date-fns';
import { enUS } from 'date-fns/locale/en-US';
import { toLatin } from '../../i18n/latin.js';
import type { Spelling } from '../../i18n/locale.js';
import { byLanguage } from './by-language.js';

type Unit = 'month' | 'weekday';

/** A runtime that lacks the language writes English, which every other one can read. */
export function formatterOf(code: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat([code, 'en'], { ...style, calendar: 'gregory', timeZone: 'UTC' });
}

function listNames(unit: Unit, code: string, long: boolean, standsAlone: boolean): string[] {
  const style = { [unit]: long ? 'long' : 'short' };
  const alone = formatterOf(code, style);
  const inDate = standsAlone ? undefined : formatterOf(code, { ...style, day: 'numeric' });
  return Array.from({ length: unit === 'month' ? 12 : 7 }, (_, index) => {
    // The first of January 2023 was a Sunday.
    const date = unit === 'month' ? Date.UTC(2023, index) : Date.UTC(2023, 0, index + 1);
    const parts = inDate?.formatToParts(date);
    const name = parts?.find(({ type, value }) => type === unit && /\p{L}/u.test(value));
    return name?.value ?? alone.format(date);
  });
}

const listsOf = byLanguage((): Record<string, string[]> => ({}));

/** The months from January or the weekdays from Sunday. In a date, a name may be inflected. */
function namesOf(unit: Unit, code: string, long: boolean, alone: boolean): string[] {
  const lists = listsOf(code);
  return (lists[`${unit} ${long} ${alone}`] ??= listNames(unit, code, long, alone));
}

/** Every name of every month or weekday, with its index. */
export function allNames(unit: Unit, code: string): [name: string, index: number][] {
  return [true, false]
    .flatMap((long) => [false, true].map((alone) => namesOf(unit, code, long, alone)))
    .flatMap((names) => names.map((name, index): [string, number] => [toLatin(name), index]));
}

function writeName(
  unit: Unit,
  code: string,
  index: number,
  { width, context }: LocalizeFnOptions = {},
): string {
  return namesOf(unit, code, width === 'wide', context === 'standalone')[index] as string;
}

function matchName<Index extends number>(
  unit: Unit,
  code: string,
  text: string,
): { value: Index; rest: string } | null {
  const [best] = allNames(unit, code)
    .flatMap(([name, index]) => [name, name.replace(/\.$/, '')].map((it) => ({ name: it, index })))
    .filter(({ name }) => text.slice(0, name.length).toLowerCase() === name.toLowerCase())
    .sort((a, b) => b.name.length - a.name.length);
  return best ? { value: best.index as Index, rest: text.slice(best.name.length) } : null;
}

/** date-fns would also take "n" for noon, and then read the hour as one in the morning. */
function matchHalf(text: string): { value: 'am' | 'pm'; rest: string } | null {
  const [typed] = /^[ap]m/i.exec(text) ?? [];
  return typed ? { value: /a/i.test(typed) ? 'am' : 'pm', rest: text.slice(2) } : null;
}

/** Takes the names from `Intl`, so that no form has to carry a locale of date-fns. */
export function dateFnsLocale({ code }: Spelling): DateFnsLocale {
  return {
    ...enUS,
    localize: {
      ...enUS.localize,
      month: (index, options) => writeName('month', code, index, options),
      day: (index, options) => writeName('weekday', code, index, options),
    },
    match: {
      ...enUS.match,
      month: (text) => matchName('month', code, text),
      day: (text) => matchName('weekday', code, text),
      dayPeriod: matchHalf,
    },
  };
}
