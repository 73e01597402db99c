import { toLatin } from '../i18n/latin.js';
import type { Locale } from '../i18n/locale.js';
import { marksOf } from '../i18n/numbers.js';

const TOKENS: Partial<Record<string, string>> = { day: 'd', month: 'M', year: 'y' };

/** 1 February 2001 at 4:00 UTC. Each part has one digit, so padding shows. */
const SAMPLE = 981_000_000_000;

function partsOf(code: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] {
  const fixed = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(code, { ...options, ...fixed }).formatToParts(SAMPLE);
}

function dateFormatOf(code: string): string {
  const parts = partsOf(code, { day: 'numeric', month: 'numeric', year: 'numeric' });
  const tokens = parts.map(
    // A word, such as the Bulgarian "г." after the year, is left out.
    ({ type, value }) => TOKENS[type]?.repeat(value.length) ?? value.replace(/\p{L}.*/u, ' '),
  );
  return toLatin(tokens.join(''));
}

function timeFormatOf(code: string): string {
  const parts = partsOf(code, { timeStyle: 'short' });
  if (parts.some(({ type }) => type === 'dayPeriod')) return 'h:mm a';
  return parts.some(({ value }) => value === '04') ? 'HH:mm' : 'H:mm';
}

function isRegion(region: string): boolean {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return /^([a-z]{2}|\d{3})$/i.test(region) && !!names.of(region.toUpperCase());
}

/**
 * A locale with the date formats and number marks of a region: `inRegion(es, 'MX')`.
 * The messages stay. It throws on a region that `Intl` does not know.
 */
export function inRegion(locale: Locale, region: string): Locale {
  if (!isRegion(region)) {
    throw new Error(`inRegion() takes the code of a region, such as "US", and not "${region}".`);
  }
  const code = new Intl.Locale(locale.code, { region }).toString();
  const resolved = new Intl.Locale(new Intl.DateTimeFormat(code).resolvedOptions().locale);
  // `Intl` has no English for Brazil, say, and would give that of the United States.
  const model = resolved.region ? code : new Intl.Locale('und', { region }).maximize().toString();
  const dateFormat = dateFormatOf(model);
  const spelling = { dateFormat, dateTimeFormat: `${dateFormat} ${timeFormatOf(model)}` };
  return { ...locale, ...spelling, ...marksOf({ ...spelling, code: model }), code };
}
