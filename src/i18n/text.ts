import type { ReactNode } from 'react';
import type { Locale, PluralMessage } from './locale.js';
import type { Phrase } from './phrases.js';

/** A string, which is translated and always drawn as text, or a React node. */
export type Text = ReactNode;

export type Params = Readonly<Record<string, string | number>>;

/** Translates one of the app's own texts. `params` holds the `{placeholders}` of a message. */
export type Translate = (text: string, params: Readonly<Record<string, string | number>>) => string;

export interface Language {
  locale: Locale;
  translate?: Translate | undefined;
}

/** A label that the library has made brings its own wording. */
export function translated(text: Text, language: Language, params: Params = {}): Text {
  const { translate } = language;
  if (translate && text && typeof text === 'string') return translate(text, params);
  return (text as { wording?(language: Language): Text } | null)?.wording?.(language) ?? text;
}

export function interpolate(template: string, params: Params): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string, at: number) => {
    if (!Object.hasOwn(params, name)) return placeholder;
    // Among right-to-left letters a minus moves behind its digits, unless it is isolated or marked.
    const moves = /[\u05d0-\u08ff]/.test(template) && template[at - 1] !== '\u2068';
    return String(params[name]).replace(/(?<!\S)[-−]/g, moves ? '\u200e$&' : '$&');
  });
}

const pluralRules = new WeakMap<Locale, Intl.PluralRules>();

function pluralOf(count: number, locale: Locale): Intl.LDMLPluralRule {
  const rules = pluralRules.get(locale) ?? new Intl.PluralRules(locale.code);
  pluralRules.set(locale, rules);
  return rules.select(count);
}

export function wordingOf([key, english]: Phrase, locale: Locale): string | PluralMessage {
  return locale.messages[key] ?? english;
}

export function builtIn(phrase: Phrase, locale: Locale, params: Params = {}, count = 0): string {
  const message = wordingOf(phrase, locale);
  const template =
    typeof message === 'string' ? message : (message[pluralOf(count, locale)] ?? message.other);
  return interpolate(template, params);
}

/** The characters of a text, for places that cannot hold elements: attributes, options, JSON. */
export function plainText(text: Text): string {
  if (typeof text === 'string' || typeof text === 'number') return String(text);
  if (Array.isArray(text)) return text.map(plainText).join('');
  return isElement(text) ? plainText(text.props?.children) : '';
}

/** One of the app's own texts, translated, as characters. */
export function textOf(text: Text, language: Language): string {
  return plainText(translated(text, language));
}

export function isElement(
  value: unknown,
): value is { type: unknown; props: { children?: Text; onClick?: unknown } } {
  return typeof value === 'object' && value !== null && '$$typeof' in value && 'props' in value;
}
