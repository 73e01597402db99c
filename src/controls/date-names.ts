import type { Locale as DateFnsLocale, LocaleWidth } from 'date-fns';
import { enUS } from 'date-fns/locale/en-US';
import type { Spelling } from '../i18n/locale.js';

type Unit = 'month' | 'weekday';

/** The names of the months from January or the weekdays from Sunday, as they stand in a date. */
function namesOf(unit: Unit, code: string, width: LocaleWidth | undefined): string[] {
  const style = { [unit]: width === 'wide' ? 'long' : 'short', timeZone: 'UTC' };
  const inDate = new Intl.DateTimeFormat(code, { ...style, day: 'numeric', calendar: 'gregory' });
  const alone = new Intl.DateTimeFormat(code, { ...style, calendar: 'gregory' });
  return Array.from({ length: unit === 'month' ? 12 : 7 }, (_, index) => {
    // The first of January 2023 was a Sunday.
    const date = unit === 'month' ? Date.UTC(2023, index) : Date.UTC(2023, 0, index + 1);
    const name = inDate.formatToParts(date).find((part) => part.type === unit)?.value ?? '';
    return /\p{L}/u.test(name) ? name : alone.format(date);
  });
}

function matchName(unit: Unit, code: string, text: string): { value: never; rest: string } | null {
  const [best] = (['wide', 'abbreviated'] as const)
    .flatMap((width) => namesOf(unit, code, width).map((name, index) => ({ name, index })))
    .flatMap((it) => [it, { ...it, name: it.name.replace(/\.$/, '') }])
    .filter(({ name }) => text.slice(0, name.length).toLowerCase() === name.toLowerCase())
    .sort((a, b) => b.name.length - a.name.length);
  return best ? { value: best.index as never, rest: text.slice(best.name.length) } : null;
}

/** Takes the names from `Intl`, so that no form has to carry a locale of date-fns. */
export function dateFnsLocale({ code }: Spelling): DateFnsLocale {
  if (code === 'en') return enUS;
  return {
    ...enUS,
    localize: {
      ...enUS.localize,
      month: (index, options) => namesOf('month', code, options?.width)[index] ?? '',
      day: (index, options) => namesOf('weekday', code, options?.width)[index] ?? '',
    },
    match: {
      ...enUS.match,
      month: (text) => matchName('month', code, text),
      day: (text) => matchName('weekday', code, text),
    },
  };
}
