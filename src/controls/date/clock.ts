import type { ControlField } from '../../engine/field.js';
import type { Issue } from '../../i18n/issue.js';
import * as phrases from '../../i18n/phrases.js';
import type { ControlNode, Reading } from '../../model/control-node.js';
import type { PageSpelling } from '../../model/posting.js';
import type { Attributes } from '../../renderer/slots.js';
import { calendarLimit, EXAMPLE, pickerRange, toCalendar } from './calendar.js';
import type { Calendar } from './calendar.js';
import { instantNear, knownZone, localZone, nearestInstant, wallTimeAt } from './time-zone.js';
import { readTimestamp, storedMoment, toMoment } from './timestamp.js';

/** Some input, with the wall time that a page shows for it. */
type Shown = readonly [input: string, wall: string];

/** Nothing says whose clock a time is on, so the example names its zone. */
const NO_ZONE: Issue = { phrase: phrases.dateTime, params: () => ({ example: `${EXAMPLE}Z` }) };

/**
 * Stands between moments and a control that knows only wall times. The input of its field is a
 * moment wherever one can be told, so nothing that copies, stores or compares input needs a zone.
 */
export class Clock {
  readonly #plain: ControlNode;
  readonly #calendar: Calendar;
  readonly #timeZone: string;

  constructor(plain: ControlNode, calendar: Calendar, timeZone: string) {
    this.#plain = plain;
    this.#calendar = calendar;
    this.#timeZone = timeZone;
  }

  get isLocal(): boolean {
    return this.#timeZone === 'local';
  }

  /** There is none on a server that the page has not told, or that does not know the page's. */
  #zoneOf(page: PageSpelling | undefined): string | undefined {
    if (!this.isLocal) return this.#timeZone;
    return page?.timeZone === undefined ? localZone() : knownZone(page.timeZone);
  }

  #shown(input: unknown, page: PageSpelling | undefined): Shown | undefined {
    const stamp = typeof input === 'string' ? readTimestamp(input) : undefined;
    if (stamp?.instant === undefined) return stamp && [input as string, stamp.wall];
    return [input as string, wallTimeAt(stamp.instant, this.#zoneOf(page) ?? 'UTC')];
  }

  /** The wall time of a timestamp, to the second. */
  exactWallTime(input: unknown, page: PageSpelling): string | undefined {
    return this.#shown(input, page)?.[1];
  }

  /** A moment as the plain control's value. A day stays as it is. */
  wallTime(value: string, page: PageSpelling | undefined): string {
    const wall = this.#shown(value, page)?.[1];
    return wall ? (toCalendar(wall, this.#calendar) ?? wall) : value;
  }

  /** The text that shows some input. */
  toText(input: string, page: PageSpelling): string {
    const wall = this.exactWallTime(input, page);
    return wall ? (this.#plain.write(wall, page) as string) : input;
  }

  /** A time that comes twice is the first, unless it was edited `from` one in the second round. */
  read(input: string, page: PageSpelling, from: readonly string[] = []): Reading {
    const stamp = readTimestamp(input);
    const typed = stamp ? { value: stamp.wall } : this.#plain.read(input, page, []);
    if (typed.value === undefined) return typed;
    let instant = stamp?.instant;
    if (instant === undefined) {
      const zone = this.#zoneOf(page);
      if (!zone) return { issue: NO_ZONE };
      const others = from.flatMap((it) => readTimestamp(it)?.instant ?? []);
      instant = instantNear(typed.value as string, zone, others);
      if (instant === undefined)
        return { issue: { phrase: phrases.skippedTime, params: () => ({ zone }) } };
    }
    const value = toMoment(instant, stamp?.fraction ?? '');
    const params: Issue['params'] = (locale) => ({ example: this.toText(EXAMPLE, locale) });
    return value ? { value } : { issue: { phrase: phrases.dateYear, params } };
  }

  /**
   * The input that a text stands for. One that says what the field showed before, or what the
   * record holds, is that very moment, with its offset, seconds and fraction.
   */
  toInput(text: string, page: PageSpelling, field: ControlField, before?: Shown): string {
    const plain = this.#plain;
    const saved = this.#shown(field.state.saved.value?.input, page);
    const known = [before, saved].filter((it) => !!it);
    const typed = plain.read(text, page, []).value;
    const said = typed === undefined ? text : plain.write(typed, page);
    const kept = known.find(([, wall]) => plain.write(wall, page) === said);
    const inputs = known.map(([input]) => input);
    return kept?.[0] ?? (this.read(text, page, inputs).value as string | undefined) ?? text;
  }

  /** As `toInput`, for a text that takes the place of the `current` input. */
  retyped(text: string, page: PageSpelling, current: unknown, field: ControlField): string {
    return this.toInput(text, page, field, this.#shown(current, page));
  }

  /** A limit as a moment, or as a day. What is neither is no limit. */
  limit(limit: unknown, page: PageSpelling | undefined): string | undefined {
    const stamp = readTimestamp(storedMoment(limit) ?? '');
    if (!stamp) return calendarLimit(limit, this.#calendar);
    const instant = stamp.instant ?? nearestInstant(stamp.wall, this.#zoneOf(page) ?? 'UTC');
    return toMoment(instant, stamp.fraction);
  }

  /** The fixed limits, for a native picker. */
  pickerRange(page: PageSpelling): Attributes {
    return pickerRange(this.#plain.options, this.#calendar, (limit) =>
      this.wallTime(this.limit(limit, page) ?? '', page),
    );
  }

  /** Moments are compared as precisely as they are shown, and with a day by the wall time. */
  inOrder(low: unknown, high: unknown, page: PageSpelling | undefined): boolean {
    if (low === undefined || high === undefined) return true;
    const both = [low, high] as string[];
    const byDay = both.some((it) => it.length === 10);
    const length = byDay ? 10 : this.#calendar.withSeconds ? 19 : 16;
    const [a = '', b = ''] = both.map((it) => (byDay ? this.wallTime(it, page) : it));
    // A year of five digits sorts first as text.
    const comparable = (text: string): string =>
      /^\d{5}/.test(text) ? 'z' : text.slice(0, length);
    return comparable(a) <= comparable(b);
  }
}
