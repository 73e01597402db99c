import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import { writeText } from '../model/make-control.js';
import type { Rule } from '../model/rule.js';
import { makeRule } from './make-rule.js';

function patternRule<Public>(phrase: Phrase, given: RegExp, message: Text): Public {
  // Under the `m` flag, ^ and $ would accept a value of which only one line matches.
  const [start, end] = given.multiline ? ['(?<![^])', '(?![^])'] : ['^', '$'];
  const whole = new RegExp(`${start}(?:${given.source})${end}`, given.flags.replace(/[gy]/g, ''));
  return makeRule(phrase[0], { pattern: whole }, message, {
    test: (value) => (whole.test(writeText(value)) ? undefined : { phrase }),
  });
}

/** The whole value must match. Give a message that says what is expected. */
export function pattern(regExp: RegExp, message?: Text): Rule<unknown, 'text'> {
  return patternRule(phrases.pattern, regExp, message);
}

/** Only the digits 0 to 9. The value stays a string, so it keeps its leading zeros. */
export function digits(message?: Text): Rule<unknown, 'text'> {
  return patternRule(phrases.digits, /[0-9]+/, message);
}
