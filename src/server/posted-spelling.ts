import type { Spelling } from '../i18n/locale.js';
import { PAGE_SPELLING } from '../model/posting.js';
import type { PageSpelling } from '../model/posting.js';
import { textAt } from './posted.js';
import type { Posted } from './posted.js';

/** An unknown language would be read in the server's own, which differs between machines. */
function isKnown(code: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(code).length > 0;
  } catch {
    return false;
  }
}

/** The spelling that the page used, where it says so and it makes sense. */
export function postedSpelling(posted: Posted, fallback: Spelling): PageSpelling {
  function claim(key: keyof PageSpelling, isSound: (text: string) => boolean): string | undefined {
    const text = textAt(posted, PAGE_SPELLING[key]);
    return text && text.length <= 100 && isSound(text) ? text : undefined;
  }
  const code = claim('code', isKnown) ?? fallback.code;
  // The marks of the server's locale say nothing of another language.
  const marks = code === fallback.code ? fallback : undefined;
  return {
    code,
    decimalMark: claim('decimalMark', (mark) => /^[.,\u066b]$/.test(mark)) ?? marks?.decimalMark,
    groupMark: claim('groupMark', (mark) => /^\D$/.test(mark)) ?? marks?.groupMark,
    // A control tries a format before it uses one.
    dateFormat: claim('dateFormat', Boolean) ?? fallback.dateFormat,
    dateTimeFormat: claim('dateTimeFormat', Boolean) ?? fallback.dateTimeFormat,
    // Never the server's own, which says nothing of the sender's.
    timeZone: claim('timeZone', Boolean) ?? '',
  };
}
