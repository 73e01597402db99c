import { writeText } from '../../model/make-control.js';
import { exists, splitIso, toUtc } from './calendar.js';
import { readOffset } from './time-zone.js';

// A "moment" is an ISO string in UTC, with milliseconds and any further digits that it came with.

const TIMESTAMP =
  /^([1-9]\d{3}-\d\d-\d\d([T ])\d\d?:\d\d(?::\d\d)?)(?:(?<=:\d\d:\d\d)\.(\d{1,9}))?(?: ?(Z|UTC|GMT|(?:UTC|GMT)?[+-](?:[01]\d|2[0-3])(?::?[0-5]\d){0,2})(?: (?![AP]M)[A-Z]{2,5}|\[[\w/:+-]{1,40}\])?)?$/;

/** A date and time in ISO order. */
export interface Timestamp {
  wall: string;
  /** The digits after the seconds. */
  fraction: string;
  /** In whole seconds. It has one if it names its offset. */
  instant: number | undefined;
}

/**
 * Without an offset, it needs a `T`. With a space there it may be typed in some format, and is left
 * for that to read, unless it is `stored`: databases write UTC so.
 */
export function readTimestamp(text: string, stored = false): Timestamp | undefined {
  const [, local = '', between, fraction = '', named] = TIMESTAMP.exec(text.trim()) ?? [];
  const { day, time } = splitIso(local);
  const wall = `${day}T${time}`;
  const offset = named ?? (stored && between === ' ' ? 'Z' : undefined);
  if (!day || !exists(wall) || (!offset && between === ' ')) return undefined;
  return { wall, fraction, instant: offset ? +toUtc(wall) - readOffset(offset) : undefined };
}

/** There is none outside the years of four digits. */
export function toMoment(instant: number, fraction: string): string | undefined {
  const seconds = /^[1-9].{18}/.exec(new Date(instant).toISOString());
  return seconds ? `${seconds[0]}.${fraction.replace(/0+$/, '').padEnd(3, '0')}Z` : undefined;
}

/** An app's `Date` or timestamp as a moment, or as it is if only a zone can make it one. */
export function storedMoment(value: unknown): string | undefined {
  const text = writeText(value).trim();
  const stamp = readTimestamp(text, true);
  return stamp?.instant === undefined ? stamp && text : toMoment(stamp.instant, stamp.fraction);
}
