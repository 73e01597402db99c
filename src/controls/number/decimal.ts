import type { Spelling } from '../../i18n/locale.js';
import { groupNumber, marksOf } from '../../i18n/numbers.js';
import { writeText } from '../../model/make-control.js';
import { STORED } from './stored-number.js';

// A decimal is a number as text with a point, such as '-19.90'. It holds every digit.

/** No zero leads, and none trails beyond the `places`. */
export function toDecimal(sign: string, whole: string, fraction: string, places: number): string {
  const after = fraction.replace(/0+$/, '').padEnd(places, '0');
  const size = (whole.replace(/^0+/, '') || '0') + (after && `.${after}`);
  return /[1-9]/.test(size) ? sign + size : size;
}

/** A number, or a database's text for one, as a decimal. */
export function storedDecimal(value: unknown, places: number): string | undefined {
  const text = writeText(value);
  if (!STORED.test(text)) return undefined;
  const [mantissa = '', exponent = 0] = text.replace(/^[+-]/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const point = whole.length + Number(exponent);
  const digits = ('0'.repeat(Math.max(-point, 0)) + whole + fraction).padEnd(point, '0');
  const at = Math.max(point, 0);
  return toDecimal(text.startsWith('-') ? '-' : '', digits.slice(0, at), digits.slice(at), places);
}

export function placesIn(decimal: string): number {
  return decimal.split('.')[1]?.length ?? 0;
}

export function spellDecimal(decimal: string, spelling: Spelling, grouped: boolean): string {
  const [, sign] = /^(-?)/.exec(decimal) as string[];
  const [whole = '', fraction] = decimal.replace('-', '').split('.');
  const before = grouped ? groupNumber(BigInt(whole), spelling) : whole;
  return sign + before + (fraction ? marksOf(spelling).decimalMark + fraction : '');
}
