import { utc } from '@date-fns/utc/utc';
import { format as formatDate } from 'date-fns/format';
import { parse } from 'date-fns/parse';
import { defaultLocale } from '../../i18n/default-locale.js';
import { toLatin } from '../../i18n/latin.js';
import type { Spelling } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { toArray } from '../../model/data.js';
import { calendarFault, EXAMPLE, exampleOf, partOf, toCalendar, toUtc } from './calendar.js';
import type { Calendar } from './calendar.js';
import { dateFnsLocale } from './date-names.js';

const LONGEST_DATE = 200;

function tokensOf(format: string): string {
  return format.replace(/'[^']*'/g, ' ');
}

export function calendarOf(parts: Calendar['parts'], format: string): Calendar {
  return { parts, withSeconds: tokensOf(format).includes('s') };
}

function withFullYear(format: string): string {
  return format.replace(/'[^']*'|y+/g, (token) => (token === 'yy' ? 'yyyy' : token));
}

export function writeDate(value: string, format: string, spelling: Spelling): string {
  const date = toUtc(value);
  // Two digits stand for the nearest such year, so a distant one is written in full.
  const isNear = Math.abs(date.getUTCFullYear() - new Date().getFullYear()) < 50;
  const options = { in: utc, locale: dateFnsLocale(spelling) };
  return formatDate(date, isNear ? format : withFullYear(format), options);
}

/** The format as people write it, and an example: `d.m.yyyy (31.12.1998)`. */
export function placeholderOf(format: string, spelling: Spelling): string {
  const pattern = format.replace(/'([^']*)'|a+|[A-Z]/g, (token, literal?: string) => {
    return literal ?? (token.startsWith('a') ? 'am/pm' : token.toLowerCase());
  });
  return `${pattern} (${writeDate(EXAMPLE, format, spelling)})`;
}

/** Makes every separator one space. */
function loosen(text: string): string {
  return text.replace(/[\s.,/\u30fb年月日-]+/g, ' ').trim();
}

/** date-fns takes `10:3` for 10:03, and `2024111` for the first of November. */
function lacksDigits(text: string, written: string): boolean {
  const typed = text.match(/:?\d+/g) ?? [];
  const expected = toArray(written.match(/:?\d+/g));
  return expected.some((run, index) => run.length > (typed[index]?.length ?? 0) && run.length > 2);
}

/** The text as `1998-12-31T23:59:59`. */
function parseAs(text: string, format: string, spelling: Spelling): string | undefined {
  // The middle of the year, so that a format with two digits for the year has a fixed window.
  const reference = Date.UTC(new Date().getFullYear(), 5);
  const date = parse(text, format, reference, { in: utc, locale: dateFnsLocale(spelling) });
  const moment = date.getUTCFullYear() <= 9999 ? date.toISOString().slice(0, 19) : undefined;
  // A short year is let through, because it has a message of its own.
  if (!moment || moment.startsWith('0')) return moment;
  return lacksDigits(text, writeDate(moment, format, spelling)) ? undefined : moment;
}

function parseAny(text: string, formats: string[], spelling: Spelling): string | undefined {
  return [...new Set(formats.flatMap((format) => [format, withFullYear(format)]))].reduce<
    string | undefined
  >((found, format) => found ?? parseAs(text, format, spelling), undefined);
}

/** The format's own order with any separators, and the orders that have only one meaning. */
function dayFormats(day: string, format: string): string[] {
  const own = Array.from(tokensOf(format).matchAll(/y+|[ML]+|do|d+/g), ([token]) => token).join(
    ' ',
  );
  if (/\p{L}/u.test(day)) return [own, 'd MMMM yyyy', 'MMMM d yyyy'];
  const yearFirst = /^\d{4} /.test(day) && !/^y+ d/.test(own);
  return yearFirst ? [own, 'yyyy M d'] : [own];
}

const CLOCK = /([ ,T日])(\d\d?)(?:[:.h時](\d\d)(?:[:.](\d\d)|分)?)? ?(?:([ap])\.? ?m?\.?)?$/i;

/** Takes a time off the end of a text, on either clock. An hour that could be two is no time. */
function splitClock(text: string, format: string): [day: string, time: string] | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, separator, digits, minutes, seconds = '00', half] = match;
  const hour = Number(digits);
  const onDial = hour >= 1 && hour <= 12;
  const needsHalf = onDial && separator !== 'T' && tokensOf(format).includes('a');
  if (half ? !onDial : needsHalf || !minutes) return undefined;
  const hours = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const time = `${String(hours).padStart(2, '0')}:${minutes ?? '00'}:${seconds}`;
  return [text.slice(0, match.index), time];
}

type DateReading = { value: string } | { fault: Phrase };

function toReading(moment: string, calendar: Calendar): DateReading {
  const fault = calendarFault(moment);
  if (fault) return { fault };
  const dropsSeconds = !calendar.withSeconds && !moment.endsWith(':00');
  const value = !dropsSeconds && toCalendar(moment, calendar);
  return value ? { value } : { fault: exampleOf(calendar) };
}

/** A text with each number reduced to its width, to tell 31.2.2024 from what is no date at all. */
function outline(text: string): string {
  return text.replace(/\d+/g, (digits) => String(Math.max(2, digits.length)));
}

/** A calendar string, or the key of the message that says why there is none. */
export function readDate(
  input: string,
  format: string,
  calendar: Calendar,
  spelling: Spelling,
): DateReading {
  if (input.length > LONGEST_DATE) return { fault: exampleOf(calendar) };
  const text = toLatin(input);
  const exact = parseAny(text, [toLatin(format)], spelling);
  if (exact) return toReading(exact, calendar);

  const split =
    calendar.parts === 'date' ? ([text, '00:00:00'] as const) : splitClock(text, format);
  if (!split) return { fault: exampleOf(calendar) };
  const day = loosen(split[0]);
  const formats = dayFormats(day, format);
  const found = parseAny(day, formats, spelling);
  if (found) return toReading(`${found.slice(0, 10)}T${split[1]}`, calendar);
  const wellFormed = formats.some(
    (it) => outline(writeDate(EXAMPLE, it, spelling)) === outline(day),
  );
  return { fault: wellFormed ? phrases.dateImpossible : exampleOf(calendar) };
}

/**
 * Whether a format gives back what it is given. This catches `dd.mm.yyyy`, where `mm` is minutes,
 * and `h:mm` without `a`. Zones, timestamps and PHP's `Y` and `D` have no place in one either.
 */
export function isUsableFormat(format: string, parts: Calendar['parts']): boolean {
  const tokens = tokensOf(format);
  const known = parts === 'date' ? /^[yMLdEo\W\d_]*$/ : /^[yMLdEoHhKkmsa\W\d_]*$/;
  if (format.length > LONGEST_DATE || !known.test(tokens)) return false;
  // A format may ask for a month alone, which gives its first day, or for a whole hour.
  const [day, minutes] = [tokens.includes('d') ? '31' : '01', tokens.includes('m') ? '59' : '00'];
  const calendar = calendarOf(parts, format);
  const sample = partOf(`1998-12-${day}T23:${minutes}:59`, calendar);
  try {
    return (
      parseAny(writeDate(sample, format, defaultLocale), [format], defaultLocale)?.startsWith(
        sample,
      ) ?? false
    );
  } catch {
    return false;
  }
}
