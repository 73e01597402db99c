import { utc } from '@date-fns/utc/utc';
import { format as formatDate } from 'date-fns/format';
import { parse } from 'date-fns/parse';
import type { Issue } from '../i18n/issue.js';
import { toLatin } from '../i18n/latin.js';
import type { Spelling } from '../i18n/locale.js';
import { calendarFault, EXAMPLE, splitIso, toCalendar, toUtc } from './calendar.js';
import type { Calendar } from './calendar.js';
import { dateFnsLocale } from './date-names.js';

const LONGEST_DATE = 200;

function tokensOf(format: string): string {
  return format.replace(/'[^']*'/g, ' ');
}

/** Zones, timestamps and PHP's `Y` and `D` have no place in a calendar string. */
export function isUsableFormat(format: string): boolean {
  const tokens = tokensOf(format);
  const known = /^[yMLdEHhKkmsSaoPp\W\d_]*$/.test(tokens);
  return known && format.length <= LONGEST_DATE && /[yP]/.test(tokens);
}

export function calendarOf(parts: Calendar['parts'], format: string): Calendar {
  return { parts, withSeconds: /s|pp/.test(tokensOf(format)) };
}

export function writeDate(value: string, format: string, spelling: Spelling): string {
  return formatDate(toUtc(value), format, { in: utc, locale: dateFnsLocale(spelling) });
}

/** The format as people write it, and an example: `d.m.yyyy (31.12.1998)`. */
export function placeholderOf(format: string, spelling: Spelling): string {
  const pattern = format.replace(/'([^']*)'|a+|[A-Z]/g, (token, literal?: string) => {
    return literal ?? (token.startsWith('a') ? 'am/pm' : token.toLowerCase());
  });
  return `${pattern} (${writeDate(EXAMPLE, format, spelling)})`;
}

/** Makes every separator one space, in a text or in a format. */
function loosen(text: string): string {
  return text
    .replace(/[\s.,/:年月日。-]+/g, ' ')
    .replace(/(\d)(?=[ap] ?m?$)/i, '$1 ')
    .replace(/([ap]) m ?$/i, '$1m')
    .trim();
}

function parseAs(text: string, format: string, spelling: Spelling): Date | undefined {
  // The middle of the year, so that a format with two digits for the year has a fixed window.
  const reference = Date.UTC(new Date().getFullYear(), 5);
  const date = parse(text, format, reference, { in: utc, locale: dateFnsLocale(spelling) });
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** A text that begins with a four-digit year can only go on with the month and the day. */
function yearFirst({ parts }: Calendar): string[] {
  return parts === 'date' ? ['yyyy M d'] : ['yyyy M d H mm', "yyyy M d H mm '00'"];
}

/** A calendar string, or the key of the message that says why there is none. */
export function readDate(
  input: string,
  format: string,
  calendar: Calendar,
  spelling: Spelling,
): { value: string } | { fault: Issue['key'] } {
  if (input.length > LONGEST_DATE) return { fault: calendar.parts };
  const text = toLatin(input);
  const loose = loosen(splitIso(text) ? text.replace('T', ' ') : text);
  const fallbacks = /^\d{4} /.test(loose) ? yearFirst(calendar) : [];
  if (fallbacks.length && calendar.withSeconds) fallbacks.push('yyyy M d H mm ss');
  const date = [loosen(format), ...fallbacks].reduce(
    (found, it) => found ?? parseAs(loose, it, spelling),
    parseAs(text, toLatin(format), spelling),
  );
  const value = date && toCalendar(date.toISOString(), calendar);
  if (value) {
    const fault = calendarFault(value);
    return fault ? { fault } : { value };
  }
  const outline = (it: string): string => it.replace(/\d+/g, (n) => (n.length > 2 ? 'Y' : 'n'));
  const wellFormed = [format, ...fallbacks].some(
    (it) => outline(loosen(writeDate(EXAMPLE, it, spelling))) === outline(loose),
  );
  return { fault: wellFormed ? 'dateImpossible' : calendar.parts };
}
