import { en } from '../i18n/en.js';
import { toLatin } from '../i18n/latin.js';
import type { Spelling } from '../i18n/locale.js';
import { groupNumber, markOf, writeNumber } from '../i18n/numbers.js';
import type { Reading } from '../model/nodes.js';

/** No finite number has more characters, however it is grouped. */
const LONGEST_NUMBER = 500;

/** Groups of three, or the Indian 12,34,567, with one mark throughout. */
const GROUPED = /^[1-9]\d{0,2}([ ,.'])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d{2})+,\d{3}$/;

const NOT_A_NUMBER: Reading = {
  issue: { key: 'number', params: (locale) => ({ example: writeNumber(1234.5, locale) }) },
};

export const TOO_LONG: Reading = {
  issue: {
    key: 'numberTooLong',
    params: (locale) => ({
      min: groupNumber(Number.MIN_SAFE_INTEGER, locale),
      max: groupNumber(Number.MAX_SAFE_INTEGER, locale),
    }),
  },
};

function ambiguous(sign: string, before: string, after: string): Reading {
  return {
    issue: {
      key: 'numberAmbiguous',
      params: (locale) => ({
        whole: sign + before + after,
        fraction: writeNumber(Number(`${sign}${before}.${after}`), locale),
      }),
    },
  };
}

function toReading(sign: string, whole: string, fraction: string): Reading {
  if (!/^\d*$/.test(whole) && !GROUPED.test(whole)) return NOT_A_NUMBER;
  const digits = whole.replace(/\D/g, '');
  if (!digits && !fraction) return NOT_A_NUMBER;
  const size = Number(`0${digits}.${fraction}`);
  const exact = size <= Number.MAX_SAFE_INTEGER || writeNumber(size, en) === digits;
  if (!exact) return TOO_LONG;
  return { value: sign && size ? -size : size };
}

/** Reads a number however it is grouped, and refuses to guess where two readings are possible. */
export function readNumber(input: string, spelling: Spelling): Reading {
  const trimmed = input.trim();
  if (!trimmed) return {};
  if (trimmed.length > LONGEST_NUMBER) return NOT_A_NUMBER;
  // The Arabic marks have one meaning each, so they need no guessing.
  const text = toLatin(trimmed).replace(/[\u2019\u02bc\u066c]/g, "'");
  const match = /^(?:\+|(-))? ?([\d ,.']*?)(?:([,.\u066b])(\d*))?$/.exec(text);
  if (!match) return NOT_A_NUMBER;
  const [, sign = '', before = '', mark, after = ''] = match;
  if (!mark) return toReading(sign, before, '');

  const joined = before + mark + after;
  // A mark that comes twice can only be grouping.
  if (before.includes(mark)) return toReading(sign, joined, '');
  if (GROUPED.test(joined) && mark !== markOf('decimal', spelling)) {
    const isOwnGrouping = mark === markOf('group', spelling);
    return isOwnGrouping ? toReading(sign, joined, '') : ambiguous(sign, before, after);
  }
  return toReading(sign, before, after);
}
