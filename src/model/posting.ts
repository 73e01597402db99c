import type { Spelling } from '../i18n/locale.js';
import { toJsonText } from './json-text.js';

// The entries that a form posts beside its fields. No field name may start with two underscores.

/** What a button of the library's own asks for: `next`, `back`, `enter`, or `add:path` and the like. */
export const INTENT = '__intent';
/** The index of the open step. */
export const STEP = '__step';
/** Marks a repeated row, which would post nothing if all it held were unticked boxes. */
export const ROW = '__row';
/** The step to return to after a change from a review. */
export const RETURN_TO = '__returnTo';
/** Before hydration, before the name of a field: what it shows while it follows other fields. */
export const DERIVED = '__derived_';
/** Before the name of a field whose text says less than its input: that input, and what it showed. */
export const SHOWN = '__shown_';
/**
 * Before the name of a field: the text in its input that is no value yet. A page without JavaScript
 * first posts the label that it showed there.
 */
export const TEXT = '__text_';
/** Before hydration: the paths of the fields that the page does not offer. */
export const UNSEEN = '__unseen';
/** How numbers and dates were spelt. */
export const SPELLING = {
  code: '__locale',
  decimalMark: '__decimalMark',
  groupMark: '__groupMark',
  dateFormat: '__dateFormat',
  dateTimeFormat: '__dateTimeFormat',
} as const;
/** With the zone, which changes how no text is spelt. */
export const PAGE_SPELLING = { ...SPELLING, timeZone: '__timeZone' };

/** How one page writes numbers and dates. */
export interface PageSpelling extends Spelling {
  /** The zone of its local times. It is absent in the browser, and empty if a request names none. */
  timeZone?: string;
}

/** `items.0.qty`, or `items[0][qty]` for PHP and Rails. */
export type NameStyle = 'dotted' | 'brackets';

/** An input hides the form's own member of its name, and React cannot do without these. */
const NEEDED_BY_REACT =
  /^(node(Name|Type)|(set|remove)Attribute|(append|remove|first)Child|insertBefore)$/;

export function postedName(path: string, style: NameStyle | undefined, many?: boolean): string {
  const name =
    style === 'brackets' ? path.replace(/\.([^.]+)/g, '[$1]') + (many ? '[]' : '') : path;
  // The server ignores the empty part after the dot.
  return NEEDED_BY_REACT.test(name) ? `${name}.` : name;
}

export function decodeWidgetValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** JSON, except for a string that cannot be mistaken for it, which is posted as it is. */
export function encodeWidgetValue(value: unknown): string {
  if (value == null) return '';
  const plain = typeof value === 'string' && !/[\r\n]/.test(value);
  if (plain && decodeWidgetValue(value) === value) return value;
  try {
    return toJsonText(value);
  } catch {
    // An object that holds itself cannot be posted, and still works with `onSubmit`.
    return '';
  }
}
