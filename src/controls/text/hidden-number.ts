import * as phrases from '../../i18n/phrases.js';
import type { Behaviour, Reading } from '../../model/control-node.js';
import { normaliseNumber } from '../number/stored-number.js';

/** No person types it, so no locale spells it. One with too many digits would be another's id. */
function read(input: string): Reading {
  const text = input.trim();
  if (!text) return {};
  const value = normaliseNumber(text);
  if (typeof value === 'number') return { value };
  const [min, max] = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
  const phrase = /^-?\d[\d.]{15,}$/.test(text) ? phrases.numberTooLong : phrases.number;
  return { issue: { phrase, params: () => ({ example: 42, min, max }) } };
}

/** How a `hidden` that gives a number differs from one that gives text. */
export const hiddenNumber: Partial<Behaviour> = { empty: null, gives: 'number', read };
