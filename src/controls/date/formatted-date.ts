import type { ControlView } from '../../drawing/control.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import type { Issue } from '../../i18n/issue.js';
import { isBlank } from '../../i18n/latin.js';
import type { Spelling } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import type { ControlNode, Reading } from '../../model/control-node.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Exactly } from '../../model/infer.js';
import { makeControl } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import {
  calendarLimit,
  EXAMPLE,
  exists,
  pickerAttributes,
  storedDate,
  toCalendar,
} from './calendar.js';
import type { Clock } from './clock.js';
import { calendarOf, isUsableFormat, placeholderOf, withFullYear, writeDate } from './date-text.js';
import type { DateControl, DateOptions } from './date.js';
import { hasOtherCalendar } from './other-calendars.js';
import { pickerView } from './picker-view.js';
import { monthFirstReading, readDate } from './read-date.js';
import { zoned } from './zoned.js';
import type { ZoneOptions } from './zoned.js';

interface FormattedOptions extends DateOptions {
  /** Unicode tokens, such as `'dd/MM/yyyy'`. The locale's by default. */
  format?: string;
  /** Made from the format by default: `d.m.yyyy (31.12.1998)`. */
  placeholder?: string;
  /**
   * A button that opens the browser's calendar. Turn it off to attach a picker of your own.
   * @default true
   */
  picker?: boolean;
}

interface FormattedTimeOptions extends FormattedOptions, ZoneOptions {}

/** Whether each locale's formats work. A request may name any, so they are tried once each. */
const trusted = new WeakMap<Spelling, boolean>();

function localFormat(key: 'dateFormat' | 'dateTimeFormat', spelling: Spelling): string {
  if (!trusted.has(spelling)) {
    const { dateFormat, dateTimeFormat } = spelling;
    const usable = isUsableFormat(dateFormat, 'date') && isUsableFormat(dateTimeFormat, 'dateTime');
    trusted.set(spelling, usable);
  }
  return (trusted.get(spelling) ? spelling : defaultLocale)[key];
}

/** Both readings have the name of their month, so either can be typed as it stands. */
function ambiguous(dayFirst: string, monthFirst: string): Issue {
  const named = (value: string): string =>
    writeDate(value, value.includes('T') ? 'd MMMM yyyy H:mm' : 'd MMMM yyyy', defaultLocale);
  const params: Issue['params'] = () => ({
    dayFirst: named(dayFirst),
    monthFirst: named(monthFirst),
  });
  return { phrase: phrases.dateAmbiguous, params };
}

function formattedControl(
  parts: 'date' | 'dateTime',
  name: string,
  label: Text,
  options: FormattedOptions = {},
): ControlNode {
  if (options.format !== undefined && !isUsableFormat(options.format, parts)) {
    const example = defaultLocale[`${parts}Format`];
    const cure = `Use Unicode tokens, such as "${example}": M is the month, m the minute, and h needs a.`;
    throw definitionError(name, `cannot use the format "${options.format}". ${cure}`);
  }
  const formatKey = `${parts}Format` as const;

  function formatOf(spelling: Spelling): string {
    const format = options.format ?? localFormat(formatKey, spelling);
    // Two digits would not tell which calendar a year is of.
    return hasOtherCalendar(spelling) ? withFullYear(format) : format;
  }

  /** Plain English with the default format says nothing of where its reader lives. */
  const isOrderOpen = (spelling: Spelling): boolean =>
    !options.format && spelling.code === 'en' && formatOf(spelling) === defaultLocale[formatKey];

  // The value has seconds only if the control's own format asks, so no locale changes its type.
  const calendar = calendarOf(parts, options.format ?? '');
  const picker = pickerAttributes(name, options, calendar);

  function write(value: unknown, spelling: Spelling): string {
    const text = toCalendar(value, calendar);
    if (!text || !exists(text)) return storedDate(value, calendar);
    return writeDate(text, formatOf(spelling), spelling);
  }

  function normalise(value: unknown): string {
    const text = storedDate(value, calendar);
    // Typed into a format with the day after the year, only a `T` shows that the order is ISO's.
    const needsTime = /^y+\W*d/.test(options.format ?? '') && /^\d{4}-\d\d-\d\d$/.test(text);
    return needsTime ? `${text}T00:00` : text;
  }

  function read(input: string, spelling: Spelling): Reading {
    if (isBlank(input)) return {};
    const result = readDate(input, formatOf(spelling), calendar, spelling);
    if ('fault' in result) {
      const params: Issue['params'] = (locale) => ({ example: write(EXAMPLE, locale) });
      return { issue: { phrase: result.fault, params } };
    }
    const other = isOrderOpen(spelling) && monthFirstReading(input, result.value);
    return other ? { issue: ambiguous(result.value, other) } : result;
  }

  const kind = parts === 'date' ? 'formattedDate' : 'formattedDateTime';
  return makeControl(kind, name, label, options, {
    shape: 'text',
    localized: {
      spelling: (locale) => ({ code: locale.code, [formatKey]: locale[formatKey] }),
      normalise,
    },
    attributes: { type: 'text' },
    view: options.picker === false ? undefined : pickerView(picker),
    placeholder: (locale) => placeholderOf(formatOf(locale), locale),
    limit: (limit) => calendarLimit(limit, calendar),
    read,
    write,
    show: write,
  });
}

/** A day typed in a format, with a calendar button. The value is `'2024-12-31'`. */
export function formattedDate<
  const Name extends string,
  const Options extends FormattedOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, FormattedOptions>,
): DateControl<Name, Options> {
  return seal(formattedControl('date', name, label, options));
}

/**
 * A day and time typed in a format, with a calendar button. The value is `'2024-12-31T23:59'`, or
 * with a `timeZone` a moment in UTC.
 */
export function formattedDateTime<
  const Name extends string,
  const Options extends FormattedTimeOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, FormattedTimeOptions>,
): DateControl<Name, Options> {
  const plain = formattedControl('dateTime', name, label, options);
  const calendar = calendarOf('dateTime', options?.format ?? '');
  // The ends of the calendar are set as it opens, because a server cannot know a local time's.
  const pickerOn = (clock: Clock): ControlView | undefined =>
    plain.view &&
    pickerView(pickerAttributes(name, {}, calendar), (value, locale) => {
      const { min = '', max = '' } = clock.pickerRange(locale);
      return { min, max, value: clock.wallTime(value, locale) };
    });
  return seal(zoned(plain, calendar, pickerOn));
}
