import type { Issue } from '../i18n/issue.js';
import * as phrases from '../i18n/phrases.js';
import { shorten } from '../i18n/quoting.js';
import { textOf } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { equal, toArray } from '../model/data.js';
import type { RefsIn } from '../model/infer.js';
import type { ItemValue } from '../model/items.js';
import { isRef } from '../model/rule.js';
import type { Ref, Rule, RuleContext, ValueKind } from '../model/rule.js';
import { has } from './has.js';
import { comparableOf, limitIssue, makeRule, showValue } from './make-rule.js';

type Comparable = ItemValue | Ref;

/** The kinds of control whose value could equal this. */
type KindsFor<Value> = Value extends Ref
  ? ValueKind
  : Value extends readonly unknown[]
    ? 'list'
    : | 'choice'
      | (Value extends string ? 'text' | 'date' : Value extends number ? 'number' : 'flag');

type EqualityRule<Expected> = NoInfer<Rule<unknown, KindsFor<Expected>, RefsIn<Expected>>>;

type MembershipRule<Allowed> = NoInfer<Rule<unknown, KindsFor<Allowed> | 'list', RefsIn<Allowed>>>;

/** More would not fit into a message. */
const MOST_SHOWN = 500;

/** Lists are equal whatever their order. */
function same(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return equal(a, b);
  return a.length === b.length && a.every((element) => has(b, element));
}

/** A message may be sent or logged, so it never tells a password or what one has to be. */
function isSecret(limits: unknown, { control, lookup }: RuleContext): boolean {
  const others = toArray(limits)
    .filter(isRef)
    .map((limit) => lookup(limit['~ref']).control);
  return [control, ...others].some((it) => it?.secret);
}

/** A message about another field names it and never shows its value, which may be a password. */
function issueOf(negated: boolean, expected: unknown, context: RuleContext): Issue {
  if (!isRef(expected)) {
    if (isSecret(expected, context)) return { phrase: phrases.invalid };
    const phrase = negated ? phrases.notEquals : phrases.equals;
    return limitIssue(phrase, { expected: comparableOf(expected, context) }, context);
  }
  const label = context.lookup(expected['~ref']).label ?? expected['~ref'];
  return {
    phrase: negated ? phrases.notEqualsField : phrases.equalsField,
    params: (_, language) => ({ other: textOf(label, language) || expected['~ref'] }),
    labels: { other: label },
  };
}

function equality<Public>(kind: 'equals' | 'notEquals', expected: unknown, message: Text): Public {
  const negated = kind === 'notEquals';
  return makeRule(kind, { expected }, message, {
    holdsWhenEmpty: negated,
    test: (value, context) =>
      same(value, comparableOf(expected, context)) === negated
        ? issueOf(negated, expected, context)
        : undefined,
  });
}

function membership<Public>(kind: 'oneOf' | 'noneOf', values: unknown, message: Text): Public {
  const negated = kind === 'noneOf';
  return makeRule(kind, { values }, message, {
    holdsWhenEmpty: negated,
    test(value, context) {
      const lists = toArray(values).map((limit) => toArray(comparableOf(limit, context)));
      const isListed = (element: unknown): boolean => lists.some((it) => has(it, element));
      if (toArray(value).every((element) => isListed(element) !== negated)) return;
      const shown = isSecret(values, context) ? [] : lists.flatMap((it) => it.slice(0, MOST_SHOWN));
      const phrase = negated ? phrases.noneOf : phrases.oneOf;
      return {
        phrase: shown.length ? phrase : phrases.invalid,
        params: (_, language) => ({
          values: shown.map((it) => shorten(showValue(it, context, language))).join(', '),
        }),
      };
    },
  });
}

/** The value must equal this one, or that of another field: `equals(ref('password'))`. */
export function equals<const Expected extends Comparable | readonly ItemValue[]>(
  expected: Expected,
  message?: Text,
): EqualityRule<Expected> {
  return equality('equals', expected, message);
}

/** The value must differ from this one, or from that of another field. */
export function notEquals<const Expected extends Comparable | readonly ItemValue[]>(
  expected: Expected,
  message?: Text,
): EqualityRule<Expected> {
  return equality('notEquals', expected, message);
}

/** The value, or each value of a list, must be among these. */
export function oneOf<const Allowed extends Comparable>(
  values: readonly Allowed[] | (Allowed & Ref),
  message?: Text,
): MembershipRule<Allowed> {
  return membership('oneOf', values, message);
}

/** Neither the value nor any value of a list may be among these. */
export function noneOf<const Refused extends Comparable>(
  values: readonly Refused[] | (Refused & Ref),
  message?: Text,
): MembershipRule<Refused> {
  return membership('noneOf', values, message);
}
