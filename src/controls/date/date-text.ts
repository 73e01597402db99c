import { utc } from '@date-fns/utc/utc';
import { format as formatDate } from 'date-fns/format';
import { parse } from 'date-fns/parse';
import { defaultLocale } from '../../i18n/default-locale.js';
import { toLatin } from '../../i18n/latin.js';
import type { Spelling } from '../../i18n/locale.js';
import { toArray } from '../../model/data.js';
import { EXAMPLE, partOf, toUtc } from './calendar.js';
import type { Calendar } from './calendar.js';
import { dateFnsLocale } from './date-names.js';

export const LONGEST_DATE = 200;

export function tokensOf(format: string): string {
  return format.replace(/'[^']*'/g, ' ');
}

export function calendarOf(parts: Calendar['parts'], format: string): Calendar {
  return { parts, withSeconds: tokensOf(format).includes('s') };
}

export function withFullYear(format: string): string {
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

/** date-fns takes `10:3` for 10:03, and `2024111` for the first of November. */
function lacksDigits(text: string, written: string): boolean {
  const typed = text.match(/:?\d+/g) ?? [];
  const expected = toArray(written.match(/:?\d+/g));
  return expected.some((run, index) => run.length > (typed[index]?.length ?? 0) && run.length > 2);
}

/** The text as `1998-12-31T23:59:59`. */
export function parseAs(text: string, format: string, spelling: Spelling): string | undefined {
  // The middle of the year, so that a format with two digits for the year has a fixed window.
  const reference = Date.UTC(new Date().getFullYear(), 5);
  const date = parse(text, format, reference, { in: utc, locale: dateFnsLocale(spelling) });
  const moment = date.getUTCFullYear() <= 9999 ? date.toISOString().slice(0, 19) : undefined;
  // A short year is let through, because it has a message of its own.
  if (!moment || moment.startsWith('0')) return moment;
  return lacksDigits(text, writeDate(moment, format, spelling)) ? undefined : moment;
}

/** Reads a text, in Latin digits, that follows the format to the letter. Its year may be in full. */
export function parseExactly(text: string, format: string, spelling: Spelling): string | undefined {
  const plain = toLatin(format);
  return parseAs(text, plain, spelling) ?? parseAs(text, withFullYear(plain), spelling);
}

/**
 * Whether a format gives back what it is given. This catches `dd.mm.yyyy`, where `mm` is minutes,
 * and `h:mm` without `a`. Zones, timestamps and PHP's `Y` and `D` have no place in one either.
 */
export function isUsableFormat(format: string, parts: Calendar['parts']): boolean {
  // Text is read in Latin letters, where a full-width one would become a token.
  const tokens = tokensOf(toLatin(format));
  const known = parts === 'date' ? /^[yMLdEo\W\d_]*$/ : /^[yMLdEoHhKkmsa\W\d_]*$/;
  if (format.length > LONGEST_DATE || !known.test(tokens)) return false;
  // A format may ask for a month alone, which gives its first day, or for a whole hour.
  const [day, minutes] = [tokens.includes('d') ? '31' : '01', tokens.includes('m') ? '59' : '00'];
  const calendar = calendarOf(parts, format);
  const sample = partOf(`1998-12-${day}T23:${minutes}:59`, calendar);
  try {
    const written = toLatin(writeDate(sample, format, defaultLocale));
    return parseExactly(written, format, defaultLocale)?.startsWith(sample) ?? false;
  } catch {
    return false;
  }
}
