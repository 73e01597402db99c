import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { definitionError } from '../../model/errors.js';
import { fixedLimit, rulesOf, writeText } from '../../model/make-control.js';
import { isRef } from '../../model/rule.js';
import type { RuleSpec } from '../../model/rule.js';
import type { Attributes } from '../../renderer/slots.js';

// A calendar string has no zone, so it cannot move by a day: '2024-12-31', '23:59' or both.

export interface Calendar {
  parts: 'date' | 'time' | 'dateTime';
  withSeconds: boolean | undefined;
}

export const EXAMPLE = '1998-12-31T23:59:59';

const ISO = /^(?:(\d{4}-\d\d-\d\d)(?:[T ](?=\d)|$))?(?:(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?)?$/;

const LONGEST_TIMESTAMP = 100;

function pad(value: number | string, width = 2): string {
  return String(value).padStart(width, '0');
}

/** The wall clock of a `Date` where the code runs. */
function localString(date: Date): string {
  const day = [pad(date.getFullYear(), 4), pad(date.getMonth() + 1), pad(date.getDate())];
  const time = [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => pad(part));
  return `${day.join('-')}T${time.join(':')}`;
}

/** The parts that a text in ISO order has. */
export function splitIso(text: string): { day?: string; time?: string } {
  const [, day, hours, minutes, seconds = '00'] = ISO.exec(text) ?? [];
  return { day, time: hours && `${pad(hours)}:${minutes}:${seconds}` };
}

/** The part of a whole moment, such as `EXAMPLE`, that a calendar asks for. */
export function partOf(moment: string, { parts, withSeconds }: Calendar): string {
  return moment.slice(parts === 'time' ? 11 : 0, parts === 'date' ? 10 : withSeconds ? 19 : 16);
}

/** What follows the time in a timestamp: `Z`, `+01`, ` +0100`, ` UTC`, `+01:00[Europe/Prague]`. */
const ZONE =
  /(?<=:\d\d(?:\.\d{1,9})?) ?(?:Z|UTC|GMT)?(?:([+-]\d\d)(?::?(\d\d))?(?::\d\d)?)?(?: (?![AP]M)[A-Z]{2,5}|\[[\w/+-]{1,40}\])?$/;

/** A timestamp without its zone, and the offset if it has one, as `+01:00`. */
export function splitZone(text: string): [local: string, offset?: string] {
  const match = ZONE.exec(text);
  const [, hours, minutes = '00'] = match ?? [];
  return [text.slice(0, match?.index), hours && `${hours}:${minutes}`];
}

/** A `Date`, an ISO string or a database's timestamp as a calendar string. A zone is ignored. */
export function toCalendar(value: unknown, { parts, withSeconds }: Calendar): string | undefined {
  const text = value instanceof Date ? localString(value) : writeText(value).trim();
  const { day, time } = splitIso(text.length > LONGEST_TIMESTAMP ? '' : splitZone(text)[0]);
  const clock = (time ?? '00:00:00').slice(0, withSeconds ? 8 : 5);
  if (parts === 'time') return time && clock;
  return day && (parts === 'date' ? day : `${day}T${clock}`);
}

/** A calendar string as the `Date` whose UTC clock shows it. No hour is skipped in UTC. */
export function toUtc(text: string): Date {
  const { day = '1970-01-01', time = '00:00:00' } = splitIso(text);
  return new Date(`${day}T${time}Z`);
}

/** The message that shows how such a date or time is written. */
export function exampleOf({ parts }: Calendar): Phrase {
  return { date: phrases.date, time: phrases.time, dateTime: phrases.dateTime }[parts];
}

/** Whether a well-formed calendar string names a day and a time that there are. */
export function exists(text: string): boolean {
  return !!(toUtc(text).toJSON() as string | null)?.includes(text);
}

/** What is wrong with a well-formed calendar string, if anything. */
export function calendarFault(text: string): Phrase | undefined {
  if (/^0\d{3}-/.test(text)) return phrases.dateYear;
  return exists(text) ? undefined : phrases.dateImpossible;
}

/** An app's value as a calendar string, or else as text. MySQL's zero date stands for none. */
export function storedDate(value: unknown, calendar: Calendar): string {
  const text = writeText(value);
  return /^\s*0000-00-00/.test(text) ? '' : (toCalendar(value, calendar) ?? text);
}

/**
 * A limit keeps its own precision: a day as the `max` of a date and time includes that day.
 * Another field may hold anything, and what is no date is no limit.
 */
export function calendarLimit(limit: unknown, calendar: Calendar): string | undefined {
  const isDay = typeof limit === 'string' && limit.length === 10 && calendar.parts !== 'time';
  const text = toCalendar(limit, isDay ? { ...calendar, parts: 'date' } : calendar);
  return text && exists(text) ? text : undefined;
}

const RANGE_RULES = ['min', 'max', 'between'];
const RULES_WITH_DATES = [...RANGE_RULES, 'equals', 'notEquals', 'oneOf', 'noneOf'];

function checkLimits(name: string, rules: readonly RuleSpec[], calendar: Calendar): void {
  for (const rule of rules) {
    checkLimits(name, rule.rules ?? [], calendar);
    const limits = RULES_WITH_DATES.includes(rule.kind) ? Object.values(rule.limits).flat() : [];
    for (const limit of limits) {
      if (isRef(limit) || calendarLimit(limit, calendar)) continue;
      const example = partOf(EXAMPLE, calendar);
      throw definitionError(name, `write the limit "${String(limit)}" like "${example}".`);
    }
  }
}

/** The ends of a native picker. `toWallTime` gives a limit as a calendar string. */
export function pickerRange(
  options: { rules?: unknown },
  calendar: Calendar,
  toWallTime: (limit: unknown) => string | undefined,
): Attributes {
  const [min, max] = ['min', 'max'].map((end) => toWallTime(fixedLimit(options, end, RANGE_RULES)));
  return {
    min: toCalendar(min, calendar),
    max: toCalendar(max?.length === 10 ? `${max}T23:59:59` : max, calendar),
  };
}

/** The attributes of a native picker. It throws on a limit that is no date or time. */
export function pickerAttributes(
  name: string,
  options: { rules?: unknown },
  calendar: Calendar,
): Attributes {
  checkLimits(name, rulesOf(options), calendar);
  return {
    type: calendar.parts === 'dateTime' ? 'datetime-local' : calendar.parts,
    step: calendar.withSeconds ? 1 : undefined,
    ...pickerRange(options, calendar, (limit) => calendarLimit(limit, calendar)),
  };
}
