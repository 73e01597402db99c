import type { Issue } from '../i18n/issue.js';
import type { Locale } from '../i18n/locale.js';
import type { Text } from '../i18n/text.js';
import { isRef } from '../model/rule.js';
import type { RuleContext, RuleSpec } from '../model/rule.js';

type Workings = Omit<RuleSpec, 'kind' | 'limits' | 'message' | 'refs'> & Partial<RuleSpec>;

/** Makes a rule, behind the public type that the caller's signature names. */
export function makeRule(
  kind: string,
  limits: RuleSpec['limits'],
  message: Text,
  workings: Workings,
): never {
  const refs = Object.values(limits)
    .flat()
    .flatMap((limit) => (isRef(limit) ? limit['~ref'] : []));
  return Object.freeze({ kind, limits, message, refs, ...workings }) as never;
}

/** A limit, with a `ref` looked up. It is `undefined` while the other field is empty. */
export function limitOf(limit: unknown, { lookup }: RuleContext): unknown {
  if (!isRef(limit)) return limit;
  const peer = lookup(limit['~ref']);
  return peer.filled ? peer.value : undefined;
}

export function showValue(value: unknown, { control }: RuleContext, locale: Locale): string {
  return control?.show?.(value, locale) ?? String(value);
}

/** An issue whose limits are shown as the control shows its own values. */
export function limitIssue(
  key: Issue['key'],
  limits: Record<string, unknown>,
  context: RuleContext,
): Issue {
  return {
    key,
    params: (locale) =>
      Object.fromEntries(
        Object.entries(limits)
          .filter(([, limit]) => limit !== undefined)
          .map(([name, limit]) => [name, showValue(limit, context, locale)]),
      ),
  };
}

interface ZodCheck {
  _zod: { check(payload: never): unknown };
}

/** Runs one zod check alone. A schema around it would add 2 kB and build an error each time. */
export function passes(check: ZodCheck, value: unknown): boolean {
  const issues: unknown[] = [];
  check._zod.check({ value, issues } as never);
  return !issues.length;
}
