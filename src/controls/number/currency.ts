import { unitsOf } from './units.js';

/**
 * The currencies of ISO 4217 that do not have two decimals. Runtimes differ on these, and a
 * browser and a server must not.
 */
const BY_PLACES = [
  'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  '',
  '',
  'BHD IQD JOD KWD LYD OMR TND',
  'CLF UYW',
];

export function placesOf(currency: string): number {
  const places = BY_PLACES.findIndex((codes) => codes.includes(currency));
  return places < 0 ? 2 : places;
}

/** How a language writes a currency. */
interface Notation {
  symbol: string;
  /** The symbol stands before the digits. */
  leads: boolean;
  /** What may be typed for it, the longest first. */
  signs: readonly string[];
}

function notationIn(code: string, currency: string): Notation {
  const partsFor = (currencyDisplay: 'symbol' | 'narrowSymbol'): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(code, { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .filter(({ type }) => type === 'currency' || type === 'integer');
  const symbolIn = (parts: Intl.NumberFormatPart[]): string =>
    parts.find(({ type }) => type === 'currency')?.value as string;
  const parts = partsFor('symbol');
  const symbol = symbolIn(parts);
  const signs = [currency, symbol, symbolIn(partsFor('narrowSymbol'))]
    .flatMap((prefix) => unitsOf({ prefix }))
    .sort((a, b) => b.length - a.length);
  return { symbol, leads: parts[0]?.type === 'currency', signs: [...new Set(signs)] };
}

/** By the locale and not by its code, of which requests could name any number. */
const notations = new WeakMap<object, Record<string, Notation>>();

export function notationOf(currency: string, locale: { code: string }): Notation {
  const known = notations.get(locale) ?? {};
  notations.set(locale, known);
  return (known[currency] ??= notationIn(locale.code, currency));
}
