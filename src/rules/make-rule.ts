import type { Issue } from '../i18n/issue.js';
import type { Phrase } from '../i18n/phrases.js';
import type { Language, Text } from '../i18n/text.js';
import { toArray } from '../model/data.js';
import { writeText } from '../model/make-control.js';
import { isRef } from '../model/rule.js';
import type { RuleContext, RuleSpec } from '../model/rule.js';

type Workings = Omit<RuleSpec, 'kind' | 'limits' | 'message' | 'refs'> & Partial<RuleSpec>;

/** Makes a rule, behind the public type that the caller's signature names. */
export function makeRule<Public>(
  kind: string,
  limits: RuleSpec['limits'],
  message: Text,
  workings: Workings,
): Public {
  const refs: string[] = [];
  for (const limit of Object.values(limits)) {
    for (const part of toArray(limit)) if (isRef(part)) refs.push(part['~ref']);
  }
  return Object.freeze({ kind, limits, message, refs, ...workings }) as Public;
}

/** A limit, with a `ref` looked up. It is `undefined` while the other field is empty. */
export function limitOf(limit: unknown, { lookup }: RuleContext): unknown {
  if (!isRef(limit)) return limit;
  const peer = lookup(limit['~ref']);
  return peer.filled ? peer.value : undefined;
}

/** No number that a limit could be has more characters. */
const LONGEST_LIMIT = 50;

/** A limit that counts. Another field may hold it as text, and holds none if that is no number. */
export function numericLimit(limit: unknown, context: RuleContext): number | undefined {
  const value = limitOf(limit, context);
  if (typeof value === 'number') return value;
  const isShortText = typeof value === 'string' && value.length < LONGEST_LIMIT;
  return isShortText && isFinite(+value) ? +value : undefined;
}

/** A limit in the form of the control's own values: `'09:00'` for `'9:00'` or a `Date`. */
export function comparableOf(limit: unknown, context: RuleContext): unknown {
  const value = limitOf(limit, context);
  const { control, lookup } = context;
  if (value === undefined || !control?.limit) return value;
  // To a control without a zone, another's moment is what that one's clock shows.
  const other = isRef(limit) && !control.wallTime ? lookup(limit['~ref']).control : undefined;
  return control.limit(other?.wallTime?.(value) ?? value);
}

export function showValue(value: unknown, { control }: RuleContext, language: Language): string {
  return control?.show?.(value, language.locale, language.translate) ?? writeText(value);
}

/** An issue whose limits are shown as the control shows its own values. */
export function limitIssue(
  phrase: Phrase,
  limits: Record<string, unknown>,
  context: RuleContext,
): Issue {
  return {
    phrase,
    params: (_, language) =>
      Object.fromEntries(
        Object.entries(limits)
          .filter(([, limit]) => limit !== undefined)
          .map(([name, limit]) => [name, showValue(limit, context, language)]),
      ),
  };
}
