import { defaultLocale } from '../../i18n/default-locale.js';
import { toLatin } from '../../i18n/latin.js';
import type { Spelling } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { calendarFault, exampleOf, toCalendar, toUtc } from './calendar.js';
import type { Calendar } from './calendar.js';
import { LONGEST_DATE, parseAs, parseExactly, tokensOf } from './date-text.js';
import { isOtherYear } from './other-calendars.js';
import { splitClock } from './read-clock.js';
import { readDay } from './read-day.js';
import { fold } from './vocabulary.js';

/** A calendar string, or the message that says why there is none. */
export type DateReading = { value: string } | { fault: Phrase };

/** A date and time as `1998-12-31T23:59:59`, which may not exist. */
interface Typed {
  moment: string;
  weekday?: number | undefined;
}

/** The order of a format's day, month and year, such as `'dMy'`. */
function orderIn(format: string): string {
  return [...new Set(tokensOf(format).replaceAll('L', 'M').match(/[yMd]/g))].join('');
}

function readLoosely(
  input: string,
  format: string,
  { parts }: Calendar,
  spelling: Spelling,
): Typed | undefined {
  const text = fold(input);
  const isIso = /^\d{4}-\d\d-\d\dt/.test(text);
  const [dayText, time] =
    parts === 'date'
      ? [text.replace(/(?<=\d)t00:00$/, ''), '00:00:00']
      : (splitClock(text, tokensOf(format).includes('a'), spelling.code) ?? []);
  const typed = dayText && readDay(dayText, isIso ? 'yMd' : orderIn(format), spelling.code);
  if (!typed) return undefined;
  const takesShortYear = /(?<!y)yy(?!y)/.test(tokensOf(format)) && typed.year.length === 2;
  const nearest = takesShortYear ? parseAs(typed.year, 'yy', defaultLocale) : undefined;
  const year = nearest?.slice(0, 4) ?? typed.year.padStart(4, '0');
  const day = [year, typed.month.padStart(2, '0'), typed.day.padStart(2, '0')].join('-');
  return { moment: `${day}T${time}`, weekday: typed.weekday };
}

function faultOf(
  { moment, weekday }: Typed,
  input: string,
  spelling: Spelling,
): Phrase | undefined {
  if (isOtherYear(parseInt(moment), input, spelling)) return phrases.dateCalendar;
  const isOtherDay = weekday !== undefined && weekday !== toUtc(moment).getUTCDay();
  return calendarFault(moment) ?? (isOtherDay ? phrases.dateImpossible : undefined);
}

/** Reads a text in its format, or else in any spelling that has one meaning. */
export function readDate(
  input: string,
  format: string,
  calendar: Calendar,
  spelling: Spelling,
): DateReading {
  const unreadable = { fault: exampleOf(calendar) };
  if (input.length > LONGEST_DATE) return unreadable;
  const exact = parseExactly(toLatin(input), format, spelling);
  const typed = exact ? { moment: exact } : readLoosely(input, format, calendar, spelling);
  if (!typed) return unreadable;
  const fault = faultOf(typed, input, spelling);
  if (fault) return { fault };
  const dropsSeconds = !calendar.withSeconds && !typed.moment.endsWith(':00');
  const value = !dropsSeconds && toCalendar(typed.moment, calendar);
  return value ? { value } : unreadable;
}

/** What `3/4/1990` means month first, if that is another day. With dots, nobody means that. */
export function monthFirstReading(input: string, value: string): string | undefined {
  const swapped = value.replace(/-(\d\d)-(\d\d)/, '-$2-$1');
  const isOpen = /^\D*\d\d?[ ,/\u30fb-]+\d\d?(?!\d)[ ,./\u30fb-]+\d{4}/.test(toLatin(input));
  return isOpen && swapped !== value && !calendarFault(swapped) ? swapped : undefined;
}
