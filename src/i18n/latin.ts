const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits together, from zero to nine. */
function digitValue(digit: string): string {
  const code = Number(digit.codePointAt(0));
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** Whether there is nothing to see. */
export function isBlank(text: string): boolean {
  return !/[^\s\p{DI}]/u.test(text);
}

/**
 * Rewrites the digits, signs, marks and spaces of any script in ASCII.
 * NFKC is no help here: it would turn "10²" into 102.
 */
export function toLatin(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(/[\u2010-\u2014\u2212\u30fc]/g, '-')
    .replace(/\u060c/g, ',')
    .replace(/\u3002/g, '.')
    .replace(/\s+/g, ' ')
    .trim();
}
