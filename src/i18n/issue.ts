import type { Locale } from './locale.js';
import type { Phrase } from './phrases.js';
import { shorten, TYPED_BRACE } from './quoting.js';
import { builtIn, interpolate, translated, wordingOf } from './text.js';
import type { Language, Params, Text } from './text.js';

/** An error, kept untranslated so that a change of language reaches it. */
export interface Issue {
  phrase: Phrase;
  /** The app's own message, which replaces the built-in one. */
  message?: Text;
  /** The message is complete, as one from the server is: it is neither translated nor filled in. */
  final?: boolean;
  params?: (locale: Locale, language: Language) => Params;
  /** The labels behind some of the `params`. A page draws those that are components. */
  labels?: Record<string, Text>;
  /** It shows as soon as an edit causes it, whatever `validateOn` says. */
  eager?: boolean;
  /** Chooses the plural form. */
  count?: number;
}

export function describeIssue(issue: Issue, language: Language, context?: () => Params): Text {
  const { phrase, message, count } = issue;
  if (issue.final) return message;
  const template = !message && wordingOf(phrase, language.locale);
  if (typeof template === 'string' && !template.includes('{')) return template;
  const params = { ...context?.(), ...issue.params?.(language.locale, language) };
  for (const [name, value] of Object.entries(params)) {
    // `translate` may fill these in itself, and its answer is filled in again.
    if (typeof value === 'string') params[name] = shorten(value).replaceAll('{', TYPED_BRACE);
  }
  const text = message
    ? translated(message, language, params)
    : builtIn(phrase, language.locale, params, count);
  if (typeof text !== 'string') return text;
  return shorten(interpolate(text, params)).replaceAll(TYPED_BRACE, '{');
}
