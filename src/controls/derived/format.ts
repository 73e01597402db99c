import type { Locale } from '../../i18n/locale.js';
import { marksOf, writeNumber } from '../../i18n/numbers.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { isObject } from '../../model/data.js';
import { definitionError } from '../../model/errors.js';
import { writeText } from '../../model/make-control.js';

export type Format<Value> =
  ((value: NonNullable<Value>, locale: Locale) => string) | Intl.NumberFormatOptions;

type Show = (value: unknown, locale: Locale) => string;

/** Without the noise of binary fractions, so that 0.1 + 0.2 is 0.3. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** As the controls show their own values. */
function showPlainly(value: unknown, locale: Locale): string {
  if (typeof value === 'boolean') return builtIn(value ? phrases.yes : phrases.no, locale);
  if (typeof value === 'number') return writeNumber(withoutNoise(value), locale);
  if (!isObject(value) || String(value) !== String(Array.isArray(value) ? value : {}))
    return writeText(value);
  return Object.values(value)
    .map((part) => showPlainly(part, locale))
    .join(', ');
}

function numberFormat(name: string, code: string, options: object): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat(code, { numberingSystem: 'latn', ...options });
  } catch (error) {
    throw definitionError(name, `cannot use its format. ${(error as Error).message}`);
  }
}

function showByOptions(name: string, options: Intl.NumberFormatOptions): Show {
  // One is made at once, so that a fault in the options is found with the definition.
  const formats = new Map([['en', numberFormat(name, 'en', options)]]);
  return (value, locale) => {
    if (typeof value !== 'number' && typeof value !== 'bigint') return showPlainly(value, locale);
    const format = formats.get(locale.code) ?? numberFormat(name, locale.code, options);
    formats.set(locale.code, format);
    const { decimalMark: decimal, groupMark: group } = marksOf(locale);
    const marks: Partial<Record<string, string>> = { decimal, group };
    // Adding zero turns -0, which a product may be, into 0.
    const parts = format.formatToParts(typeof value === 'number' ? value + 0 : value);
    return parts.map((part) => marks[part.type] ?? part.value).join('');
  };
}

/** The function that shows the value of a `computed`. It runs in a render, so it never throws. */
export function showerOf(name: string, format: Format<unknown> | undefined): Show {
  const show = typeof format === 'object' ? showByOptions(name, format) : (format ?? showPlainly);
  return (value, locale) => {
    try {
      return value == null ? '' : show(value, locale);
    } catch (error) {
      console.error(error);
      return writeText(value);
    }
  };
}
