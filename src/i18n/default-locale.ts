import type { Locale, Messages } from './locale.js';

/** English. It needs no messages, because every phrase brings its own. */
export const defaultLocale: Locale = {
  code: 'en',
  dateFormat: 'd.M.yyyy',
  dateTimeFormat: 'd.M.yyyy H:mm',
  messages: {} as Messages,
};
