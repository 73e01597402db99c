import type { Text } from './text.js';

// An app's check may put what was typed into its message. That part is text, not a template.

/** Stands in for a typed `{` until a message is complete. Unicode keeps it out of real text. */
export const TYPED_BRACE = '\ufdd0';

/** At most 1,000 characters. The middle goes, because either end may say what is wrong. */
export function shorten(text: string): string {
  if (text.length <= 1000) return text;
  return `${text.slice(0, 499)}…${text.slice(-499)}`.replace(/\p{Cs}/gu, '');
}

/**
 * Hides the braces that a message has from the typed text: those with the same neighbour in both,
 * and a placeholder that is a whole line of that text. So a cut or lower-cased quote is found too.
 */
export function hideQuoted(message: Text, typed: string): Text {
  if (typeof message !== 'string') return message;
  const lines = `\n${shorten(typed).toLowerCase()}\n`;
  return shorten(message).replace(/\{\w*\}?/g, (token, at: number, text: string) =>
    [text[at - 1] + token, token + text[at + token.length], `\n${token}\n`].some((part) =>
      lines.includes(part.toLowerCase()),
    )
      ? TYPED_BRACE + token.slice(1)
      : token,
  );
}
