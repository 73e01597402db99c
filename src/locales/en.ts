import { defaultLocale } from '../i18n/default-locale.js';
import type { Locale, Messages } from '../i18n/locale.js';
import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';

const all: Record<keyof Messages, Phrase> = phrases;

/** English, the default. */
export const en: Locale = {
  ...defaultLocale,
  messages: Object.fromEntries<unknown>(Object.values(all)) as unknown as Messages,
};
