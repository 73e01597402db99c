import type { ControlView } from '../../drawing/control.js';
import { RewordedInput } from '../../drawing/reworded-input.js';
import type { Rewording } from '../../drawing/reworded-input.js';
import type { Issue } from '../../i18n/issue.js';
import type { Spelling } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import { createElement } from '../../model/borrowed-react.js';
import type { ControlNode, Reading } from '../../model/control-node.js';
import { definitionError } from '../../model/errors.js';
import { writeText } from '../../model/make-control.js';
import type { RuleSpec } from '../../model/rule.js';
import { makeRule } from '../../rules/make-rule.js';
import { placesIn, spellDecimal, storedDecimal, toDecimal } from './decimal.js';
import { NOT_A_NUMBER, NOT_WHOLE, readNumber } from './read-number.js';

const MOST_PLACES = 20;

/** A number holds any fifteen digits. */
const SAFE_DIGITS = 15;

/** `Intl` would round a longer whole number as it groups it. */
const MOST_GROUPED = 21;

export interface Amount {
  places: number;
  /** Its value is a decimal, and not a number. */
  exact?: boolean;
  /** The signs that may be typed beside the digits. */
  units(spelling: Spelling): readonly string[];
}

function tooManyPlaces(places: number): Issue {
  if (!places) return { phrase: phrases.integer };
  return { phrase: phrases.decimals, count: places, params: () => ({ max: places }) };
}

/** The issue of a decimal that a number cannot hold. */
function tooManyDigits(decimal: string, places: number): Issue {
  if (placesIn(decimal) > places) return tooManyPlaces(places);
  const nines = '9'.repeat(SAFE_DIGITS);
  const largest = storedDecimal(`${nines}e-${places}`, places) as string;
  const params: Issue['params'] = (locale) => ({
    min: spellDecimal(`-${largest}`, locale, true),
    max: spellDecimal(largest, locale, true),
  });
  return { phrase: phrases.numberTooLong, params };
}

/** A rule and no part of reading, so that a stored amount means the same however it is spelt. */
function placesRule(places: number): RuleSpec {
  return makeRule('decimals', { max: places }, undefined, {
    test(value, { field }) {
      const decimal = storedDecimal(value, places) as string;
      const isStored = decimal === storedDecimal(field?.state.saved.get()?.value, places);
      return placesIn(decimal) > places && !isStored ? tooManyPlaces(places) : undefined;
    },
  });
}

function readAmount(input: string, spelling: Spelling, { places, exact, units }: Amount): Reading {
  return readNumber(input, spelling, {
    units: units(spelling),
    unreadable: places ? NOT_A_NUMBER : NOT_WHOLE,
    lacksThousandths: places < 3,
    finish(sign, whole, fraction) {
      const decimal = toDecimal(sign, whole, fraction, places);
      if (exact) return { value: decimal };
      const value = Number(decimal);
      const isHeld = storedDecimal(value, places) === decimal;
      return isHeld ? { value } : { issue: tooManyDigits(decimal, places) };
    },
  });
}

/** Every digit of an amount, in groups unless a locale's own marks would keep it from being read. */
function writeAmount(value: unknown, spelling: Spelling, amount: Amount): string {
  const decimal = storedDecimal(value, amount.places);
  if (decimal === undefined) return writeText(value);
  const text = spellDecimal(decimal, spelling, decimal.search(/\.|$/) <= MOST_GROUPED);
  const isRead = readAmount(text, spelling, { ...amount, exact: true }).value === decimal;
  return isRead ? text : spellDecimal(decimal, spelling, false);
}

function viewOf(amount: Amount): ControlView {
  function toText(input: string, spelling: Spelling): string {
    const { value } = readAmount(input, spelling, { ...amount, exact: true });
    return value === undefined ? input : writeAmount(value, spelling, amount);
  }
  const rewording: Rewording = {
    tidies: true,
    toText,
    toInput: (text, spelling, current) => (text === toText(current, spelling) ? current : text),
  };
  return {
    slot: 'textInput',
    drawInput: (control, extra) => createElement(RewordedInput, { control, rewording, extra }),
  };
}

/** Makes a number show so many decimals, and refuse more. */
export function withDecimals(plain: ControlNode, amount: Amount): ControlNode {
  const { places } = amount;
  if (!Number.isInteger(places) || places < 0 || places > MOST_PLACES) {
    throw definitionError(plain.name, `decimals is a whole number from 0 to ${MOST_PLACES}.`);
  }
  const write = (value: unknown, spelling: Spelling): string =>
    writeAmount(value, spelling, amount);
  return {
    ...plain,
    rules: [placesRule(places), ...plain.rules],
    read: (input: string, spelling) => readAmount(input, spelling, amount),
    write,
    show: write,
    view: viewOf(amount),
  };
}
