import { defaultLocale } from '../i18n/default-locale.js';
import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import { builtIn, textOf } from '../i18n/text.js';
import type { Language, Params, Text } from '../i18n/text.js';

/** A label that is worded only when it is drawn, because a definition has no language. */
export function worded(wording: (language: Language) => string): Text {
  return Object.assign([wording({ locale: defaultLocale })], { wording });
}

export function phrased(phrase: Phrase, params?: Params): Text {
  return worded(({ locale }) => builtIn(phrase, locale, params));
}

/** Several texts as one, each translated by itself. */
export function joined(texts: readonly Text[], separator: string): Text {
  const present = texts.filter(Boolean);
  if (present.length < 2) return present[0];
  return worded((language) => present.map((text) => textOf(text, language)).join(separator));
}

export const TYPE_NAMES: Partial<Record<string, Phrase>> = {
  string: phrases.typeString,
  number: phrases.typeNumber,
  integer: phrases.typeInteger,
  boolean: phrases.typeBoolean,
  array: phrases.typeArray,
  object: phrases.typeObject,
  null: phrases.typeNull,
};
