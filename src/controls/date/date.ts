import { defaultLocale } from '../../i18n/default-locale.js';
import type { Spelling } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import { INCOMPLETE } from '../../model/control-node.js';
import type { ControlNode, Reading } from '../../model/control-node.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions, TypedOptions } from '../../model/options.js';
import {
  calendarFault,
  calendarLimit,
  EXAMPLE,
  exampleOf,
  partOf,
  pickerAttributes,
  splitIso,
  storedDate,
  toCalendar,
  toUtc,
} from './calendar.js';
import type { Calendar } from './calendar.js';
import { zoned } from './zoned.js';
import type { ZoneOptions } from './zoned.js';

export interface DateOptions
  extends ControlOptions<string, 'date', string | Date>, Omit<TypedOptions, 'placeholder'> {}

interface TimeOptions extends DateOptions {
  /** Asks for seconds too, and gives them in the value. */
  withSeconds?: boolean;
}

interface DateTimeOptions extends TimeOptions, ZoneOptions {}

export type DateControl<Name extends string, Options> = Control<
  Name,
  Options,
  string,
  null,
  string | Date
>;

/** The month is a name, so that the order of the browser's picker cannot make it ambiguous. */
function show(value: unknown, { code }: Spelling): string {
  const text = writeText(value);
  const { day, time } = splitIso(text);
  return new Intl.DateTimeFormat(code, {
    dateStyle: day ? 'medium' : undefined,
    timeStyle: time ? (/:\d\d:/.test(text) ? 'medium' : 'short') : undefined,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  })
    .format(toUtc(text))
    .replace(/\s/g, ' '); // Runtimes disagree on the kind of space, and hydration would notice.
}

function read(input: string, calendar: Calendar): Reading {
  const text = input.trim();
  if (!text) return {};
  if (text === INCOMPLETE) return { issue: { phrase: phrases.dateIncomplete } };
  const example = partOf(EXAMPLE, calendar);
  const fail = (phrase: Phrase): Reading => ({ issue: { phrase, params: () => ({ example }) } });
  const { day, time } = splitIso(text);
  const fits = !!day === (calendar.parts !== 'time') && !!time === (calendar.parts !== 'date');
  const dropsSeconds = time && !calendar.withSeconds && !time.endsWith(':00');
  const value = fits && !dropsSeconds && toCalendar(text, calendar);
  if (!value) return fail(/^\d{5,6}-/.test(text) ? phrases.dateYear : exampleOf(calendar));
  const fault = calendarFault(value);
  return fault ? fail(fault) : { value };
}

/** A spreadsheet writes a day in the locale's order. One that could be two days stays as it is. */
function withIsoDay(text: string, { code, dateFormat }: Spelling): string {
  const yearFirst = text.replace(/^\d{4}[./]\d\d?[./]\d\d?/, (day) =>
    day.replace(/\D(\d+)/g, (_, part: string) => `-${part.padStart(2, '0')}`),
  );
  return yearFirst.replace(
    /^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4})/,
    (whole, a: string, mark: string, b: string, year: string) => {
      const hasNoOrder = code === 'en' && dateFormat === defaultLocale.dateFormat && mark !== '.';
      if (hasNoOrder && +a !== +b && +a <= 12 && +b <= 12) return whole;
      const monthFirst = hasNoOrder ? +b > 12 : dateFormat.indexOf('M') < dateFormat.indexOf('d');
      const [month, day] = monthFirst ? [a, b] : [b, a];
      return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    },
  );
}

/** A spreadsheet may write a time with AM or PM. */
function with24Hours(text: string): string {
  return text.replace(
    /\b(0?[1-9]|1[0-2])((?::\d\d){1,2})\s?([ap])m$/i,
    (_, hour: string, rest: string, half: string) =>
      `${(+hour % 12) + (/p/i.test(half) ? 12 : 0)}${rest}`,
  );
}

function dateControl(
  parts: Calendar['parts'],
  name: string,
  label: Text,
  options: TimeOptions = {},
): ControlNode {
  const calendar = { parts, withSeconds: options.withSeconds };
  return makeControl(parts, name, label, options, {
    shape: 'text',
    attributes: pickerAttributes(name, options, calendar),
    read: (input: string) => read(input, calendar),
    write: (value) => storedDate(value, calendar),
    limit: (limit) => calendarLimit(limit, calendar),
    // A picker shows what is no date as empty.
    nearest: (input: string) => (read(input, calendar).issue ? '' : input),
    fromText: (text, _, { locale }) =>
      toCalendar(withIsoDay(with24Hours(text.trim()), locale), calendar) ?? text,
    cyclic: parts === 'time',
    show,
  });
}

/** A day from the browser's picker, as `'2024-12-31'`. A `Date` as a default is read in local time. */
export function date<const Name extends string, const Options extends DateOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, DateOptions>,
): DateControl<Name, Options> {
  return seal(dateControl('date', name, label, options));
}

/** A time of day from the browser's picker, as `'23:59'`. */
export function time<const Name extends string, const Options extends TimeOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TimeOptions>,
): DateControl<Name, Options> {
  return seal(dateControl('time', name, label, options));
}

/** A day and time from the browser's picker, as `'2024-12-31T23:59'`. With a `timeZone`, a moment in UTC. */
export function dateTime<
  const Name extends string,
  const Options extends DateTimeOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, DateTimeOptions>,
): DateControl<Name, Options> {
  const calendar = { parts: 'dateTime', withSeconds: options?.withSeconds } as const;
  return seal(zoned(dateControl('dateTime', name, label, options), calendar));
}
