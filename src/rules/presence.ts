import * as phrases from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import type { Rule } from '../model/rule.js';
import { makeRule } from './make-rule.js';

/** The field must be filled in. The same as `required`, for use in `onlyIf` and `is`. */
export function filled(message?: Text): Rule {
  return makeRule('filled', {}, message, { requires: true });
}

/** The field must be empty. */
export function blank(message?: Text): Rule {
  return makeRule('blank', {}, message, {
    holdsWhenEmpty: true,
    test: () => ({ phrase: phrases.blank }),
  });
}
