import type { Locale as DateFnsLocale, LocaleWidth } from 'date-fns';
import { enUS } from 'date-fns/locale/en-US';
import { toLatin } from '../../i18n/latin.js';
import type { Spelling } from '../../i18n/locale.js';

type Unit = 'month' | 'weekday';

/** The names of the months from January or the weekdays from Sunday, as they stand in a date. */
function listNames(unit: Unit, code: string, width: LocaleWidth | undefined): string[] {
  const style = { [unit]: width === 'wide' ? 'long' : 'short', timeZone: 'UTC' };
  const inDate = new Intl.DateTimeFormat(code, { ...style, day: 'numeric', calendar: 'gregory' });
  const alone = new Intl.DateTimeFormat(code, { ...style, calendar: 'gregory' });
  return Array.from({ length: unit === 'month' ? 12 : 7 }, (_, index) => {
    // The first of January 2023 was a Sunday.
    const date = unit === 'month' ? Date.UTC(2023, index) : Date.UTC(2023, 0, index + 1);
    const parts = inDate.formatToParts(date);
    const name = parts.find(({ type, value }) => type === unit && /\p{L}/u.test(value));
    return name?.value ?? alone.format(date);
  });
}

const known = new WeakMap<Spelling, Record<string, string[]>>();

function namesOf(unit: Unit, spelling: Spelling, width: LocaleWidth | undefined): string[] {
  const lists = known.get(spelling) ?? {};
  known.set(spelling, lists);
  return (lists[`${unit} ${width}`] ??= listNames(unit, spelling.code, width));
}

function matchName(
  unit: Unit,
  spelling: Spelling,
  text: string,
): { value: never; rest: string } | null {
  const [best] = (['wide', 'abbreviated'] as const)
    .flatMap((width) => namesOf(unit, spelling, width).map((name, index) => ({ name, index })))
    .flatMap((it) => [it, { ...it, name: it.name.replace(/\.$/, '') }])
    .map((it) => ({ ...it, name: toLatin(it.name) }))
    .filter(({ name }) => text.slice(0, name.length).toLowerCase() === name.toLowerCase())
    .sort((a, b) => b.name.length - a.name.length);
  return best ? { value: best.index as never, rest: text.slice(best.name.length) } : null;
}

/** date-fns would also take "n" for noon, and then read the hour as one in the morning. */
function matchHalf(text: string): { value: 'am' | 'pm'; rest: string } | null {
  const [typed] = /^[ap]m/i.exec(text) ?? [];
  return typed ? { value: /a/i.test(typed) ? 'am' : 'pm', rest: text.slice(2) } : null;
}

/** Takes the names from `Intl`, so that no form has to carry a locale of date-fns. */
export function dateFnsLocale(spelling: Spelling): DateFnsLocale {
  return {
    ...enUS,
    localize: {
      ...enUS.localize,
      month: (index, options) => namesOf('month', spelling, options?.width)[index] as string,
      day: (index, options) => namesOf('weekday', spelling, options?.width)[index] as string,
    },
    match: {
      ...enUS.match,
      month: (text) => matchName('month', spelling, text),
      day: (text) => matchName('weekday', spelling, text),
      dayPeriod: matchHalf,
    },
  };
}
