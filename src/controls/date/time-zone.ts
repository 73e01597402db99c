import { toUtc } from './calendar.js';

// A "wall time" is what the clocks of a zone show, as a calendar string. An "instant" is a number
// of milliseconds, as a `Date` holds it.

const DAY = 86_400_000;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Throws for a zone that this runtime does not know, so only real ones are kept. */
function formatOf(zone: string): Intl.DateTimeFormat {
  const timeZone = zone.toLowerCase();
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  return format;
}

/** The zone, if this runtime knows it. */
export function knownZone(zone: string): string | undefined {
  try {
    formatOf(zone);
    return zone;
  } catch {
    return undefined;
  }
}

/** The zone where the code runs. */
export function localZone(): string {
  return knownZone(new Intl.DateTimeFormat().resolvedOptions().timeZone) ?? 'UTC';
}

/** `+01`, `-0330` or `+00:57:44` at the end of a text, in milliseconds. Without one it is 0. */
export function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+\u2212-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  return ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
}

function offsetAt(instant: number, zone: string): number {
  return readOffset(formatOf(zone).format(instant));
}

/** It has seconds unless they are 0. East of Greenwich, the year 9999 ends in a longer one. */
export function wallTimeAt(instant: number, zone: string): string {
  const text = new Date(instant + offsetAt(instant, zone)).toISOString();
  return text.replace(/^\+0|(:00)?\.\d+Z$/g, '');
}

/** The instant of a wall time under the offset of the day before, and of the day after. */
function candidatesFor(wall: string, zone: string): number[] {
  const asUtc = +toUtc(wall);
  return [-DAY, DAY].map((away) => asUtc - offsetAt(asUtc + away, zone));
}

/** The instants of a wall time, in order: none if the clocks skip it, and two if they go back. */
export function instantsOf(wall: string, zone: string): number[] {
  const fits = (instant: number): boolean => instant + offsetAt(instant, zone) === +toUtc(wall);
  return [...new Set(candidatesFor(wall, zone))].filter(fits);
}

/** As a limit, a time that the clocks skip counts as if they had not been put forward yet. */
export function nearestInstant(wall: string, zone: string): number {
  return instantsOf(wall, zone)[0] ?? (candidatesFor(wall, zone)[0] as number);
}

/** Of a time that comes twice, the first, unless the one that it was edited from is in the second round. */
export function instantNear(
  wall: string,
  zone: string,
  from: readonly number[],
): number | undefined {
  const [first, second] = instantsOf(wall, zone);
  const isInSecondRound = (instant: number): boolean =>
    Math.abs(instant - (second as number)) < DAY &&
    instantsOf(wallTimeAt(instant, zone), zone)[1] === instant;
  return second !== undefined && from.some(isInSecondRound) ? second : first;
}
