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

export const NOT_A_NUMBER: Reading = {
  issue: { phrase: phrases.number, params: (locale) => ({ example: writeNumber(1234.5, locale) }) },
};

export const NOT_WHOLE: Reading = { issue: { phrase: phrases.integer } };

export const TOO_LONG: Reading = {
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

export interface NumberKind {
  /** The signs that may stand beside the digits, such as `$` or `kg`. */
  units: readonly string[];
  unreadable: Reading;
  /** It has fewer than three decimals. */
  lacksThousandths: boolean;
  /** Makes the value from the digits before and after the decimal mark. */
  finish(sign: string, whole: string, fraction: string): Reading;
}

/** What gives a JavaScript number. */
export function plainNumber(integer: boolean, units: readonly string[]): NumberKind {
  return {
    units,
    unreadable: integer ? NOT_WHOLE : NOT_A_NUMBER,
    lacksThousandths: integer,
    finish(sign, digits, fraction) {
      if (integer && /[1-9]/.test(fraction)) return NOT_WHOLE;
      const size = Number(`0${digits}.${fraction}`);
      const exact =
        size <= Number.MAX_SAFE_INTEGER ||
        (!integer && writeNumber(size, defaultLocale) === digits);
      return exact ? { value: sign && size ? -size : size } : TOO_LONG;
    },
  };
}

function toReading(kind: NumberKind, sign: string, whole: string, fraction = ''): Reading {
  const digits = whole.replace(/\D/g, '');
  const wellFormed = (digits === whole || GROUPED.test(whole)) && digits + fraction;
  return wellFormed ? kind.finish(sign, digits, fraction) : kind.unreadable;
}

/** Reads a number however it is grouped, and refuses to guess where two readings are possible. */
export function readNumber(input: string, spelling: Spelling, kind: NumberKind): Reading {
  if (isBlank(input)) return {};
  const trimmed = input.trim();
  const { units, unreadable } = kind;
  if (trimmed.length > LONGEST_NUMBER) return unreadable;
  // The Arabic marks have one meaning each, so they need no guessing.
  const text = withoutUnits(toLatin(trimmed), units).replace(/[\u2019\u02bc\u066c]/g, "'");
  const match = /^(?:\+|(-))? ?([\d ,.']*?)(?:([,.\u066b])(\d*))?$/.exec(text);
  if (!match) return unreadable;
  const [, sign = '', before = '', mark, after = ''] = match;
  if (!mark) return toReading(kind, sign, before);

  const joined = before + mark + after;
  // A mark that comes twice can only be grouping.
  if (before.includes(mark)) return toReading(kind, sign, joined);
  if (GROUPED.test(joined)) {
    const { decimalMark, groupMark } = marksOf(spelling);
    if (mark === groupMark && mark !== decimalMark) return toReading(kind, sign, joined);
    // Whoever types 1.000 for a whole number or a price hardly means one, whatever the locale says.
    const isDecimal = mark === decimalMark && !(kind.lacksThousandths && after === '000');
    if (!isDecimal) return ambiguous(sign, before, after);
  }
  return toReading(kind, sign, before, after);
}
