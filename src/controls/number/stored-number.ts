import type { Spelling } from '../../i18n/locale.js';
import { writeNumber } from '../../i18n/numbers.js';
import { writeText } from '../../model/make-control.js';

// Databases hand decimals over as '1234.500', '0E-8', a bigint or an object that prints as one.
// No locale may regroup those.

export const STORED = /^[+-]?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})(e[+-]?\d{1,3})?$/i;

function significantDigits(text: string): string {
  return text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

/** A number where that holds every digit. Any other value stays text. */
export function normaliseNumber(value: unknown): number | string {
  if (typeof value === 'number') return value;
  const text = writeText(value);
  const number = STORED.test(text) ? Number(text) : NaN;
  const exact = isFinite(number) && significantDigits(text) === significantDigits(`${number}`);
  return exact ? number : text;
}

/** Too many decimals are rounded, as they are when typed. Too many whole digits stay, to be refused. */
export function writeStoredNumber(value: unknown, spelling: Spelling): string {
  const stored = normaliseNumber(value);
  if (typeof stored === 'number') return writeNumber(stored, spelling);
  const rounds = STORED.test(stored) && Math.abs(Number(stored)) < 1e15;
  return rounds ? writeNumber(Number(stored), spelling) : stored;
}
