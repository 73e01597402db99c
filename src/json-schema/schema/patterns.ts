function compiles(pattern: string, flags?: string): boolean {
  try {
    new RegExp(pattern, flags);
    return true;
  } catch {
    return false;
  }
}

export function isPattern(text: string): boolean {
  return compiles(text) || compiles(text, 'u');
}

const byCode = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** An escape, a class, a count, or a bracket that stands alone. */
const TOKEN = /\\[pPu]\{.*?\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+,?\d*\}|[{}\]]/gsu;

function strictToken(token: string): string {
  if (token.length === 1) return `\\${token}`;
  return token
    .replace(/\\(.)/gsu, (escape, it: string) => (/[\da-z]/i.test(it) ? escape : byCode(it)))
    .replace(/(?<=\\[dws])-|-(?=\\[dws])/gi, byCode);
}

/**
 * The validator runs a pattern in Unicode mode, which refuses what many schemas hold: `\_`, `[\w-.]`
 * or a lone `{`. Those are spelt so that they mean there what they mean elsewhere.
 */
export function unicodePattern(pattern: string): string {
  const strict = compiles(pattern, 'u') ? pattern : pattern.replace(TOKEN, strictToken);
  if (compiles(strict, 'u')) return strict;
  throw new Error(`The pattern "${pattern}" is no regular expression of JavaScript.`);
}
