// What comes along when text is copied from an address book, a chat or the middle of a sentence.

/** Nobody can see these characters to take them out. */
export function withoutInvisible(text: string): string {
  return text.replace(/\p{DI}/gu, '');
}

/** Invisible characters may carry meaning among letters and emoji, but not alone or in a number. */
export function tidy(text: string): string {
  const seen = withoutInvisible(text);
  return /[^\d\s()+./-]/.test(seen) ? text : seen;
}

/** Drops the marks that are copied along with an address. Joiners may be part of one. */
export function withoutMarks(text: string): string {
  return text.replace(/(?![\u200c\u200d])\p{Cf}/gu, '').trim();
}

const WRAPPED =
  /^(?:<(.*)>|\((.*)\)|\[(.*)\]|`(.*)`|['"\p{Pi}\p{Pf}„‚「](.*)['"\p{Pi}\p{Pf}」])[.,;]?$/u;

/** Takes off a pair of quotes or brackets. */
export function unwrapped(text: string): string {
  return WRAPPED.exec(text)?.slice(1).join('').trim() ?? text;
}
