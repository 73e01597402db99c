import { defaultLocale } from '../../i18n/default-locale.js';
import { isBlank, toLatin } from '../../i18n/latin.js';
import type { Spelling } from '../../i18n/locale.js';
import { groupNumber, marksOf, writeNumber } from '../../i18n/numbers.js';
import * as phrases from '../../i18n/phrases.js';
import type { Reading } from '../../model/control-node.js';
import { withoutUnits } from './units.js';

/** No finite number has more characters, however it is grouped. */
const LONGEST_NUMBER = 500;

/** Groups of three, or the Indian 12,34,567, with one mark throughout. */
const GROUPED = /^[1-9]\d{0,2}([ ,.'])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d{2})+,\d{3}$/;

const NOT_A_NUMBER: Reading = {
  issue: { phrase: phrases.number, params: (locale) => ({ example: writeNumber(1234.5, locale) }) },
};

const NOT_WHOLE: Reading = { issue: { phrase: phrases.integer } };

const TOO_LONG: Reading = {
  issue: {
    phrase: phrases.numberTooLong,
    params: (locale) => ({
      min: groupNumber(Number.MIN_SAFE_INTEGER, locale),
      max: groupNumber(Number.MAX_SAFE_INTEGER, locale),
    }),
  },
};

function ambiguous(sign: string, before: string, after: string): Reading {
  return {
    issue: {
      phrase: phrases.numberAmbiguous,
      params: (locale) => ({
        whole: sign + before + after,
        fraction: writeNumber(Number(`${sign}${before}.${after}`), locale),
      }),
    },
  };
}

function toReading(integer: boolean, sign: string, whole: string, fraction = ''): Reading {
  const digits = whole.replace(/\D/g, '');
  const wellFormed = (digits === whole || GROUPED.test(whole)) && digits + fraction;
  if (integer && (!wellFormed || /[1-9]/.test(fraction))) return NOT_WHOLE;
  if (!wellFormed) return NOT_A_NUMBER;
  const size = Number(`0${digits}.${fraction}`);
  const exact =
    size <= Number.MAX_SAFE_INTEGER || (!integer && writeNumber(size, defaultLocale) === digits);
  return exact ? { value: sign && size ? -size : size } : TOO_LONG;
}

export interface NumberKind {
  integer: boolean;
  /** The signs that may stand beside the digits, such as `$` or `kg`. */
  units: readonly string[];
}

/** Reads a number however it is grouped, and refuses to guess where two readings are possible. */
export function readNumber(
  input: string,
  spelling: Spelling,
  { integer, units }: NumberKind,
): Reading {
  if (isBlank(input)) return {};
  const trimmed = input.trim();
  const unreadable = integer ? NOT_WHOLE : NOT_A_NUMBER;
  if (trimmed.length > LONGEST_NUMBER) return unreadable;
  // The Arabic marks have one meaning each, so they need no guessing.
  const text = withoutUnits(toLatin(trimmed), units).replace(/[\u2019\u02bc\u066c]/g, "'");
  const match = /^(?:\+|(-))? ?([\d ,.']*?)(?:([,.\u066b])(\d*))?$/.exec(text);
  if (!match) return unreadable;
  const [, sign = '', before = '', mark, after = ''] = match;
  if (!mark) return toReading(integer, sign, before);

  const joined = before + mark + after;
  // A mark that comes twice can only be grouping.
  if (before.includes(mark)) return toReading(integer, sign, joined);
  if (GROUPED.test(joined)) {
    const { decimalMark, groupMark } = marksOf(spelling);
    if (mark === groupMark && mark !== decimalMark) return toReading(integer, sign, joined);
    // Whoever types 1.000 for a whole number hardly means one, whatever the locale says.
    const isDecimal = mark === decimalMark && !(integer && after === '000');
    if (!isDecimal) return ambiguous(sign, before, after);
  }
  return toReading(integer, sign, before, after);
}
