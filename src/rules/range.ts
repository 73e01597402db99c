import { gte, lte, multipleOf as zodMultipleOf } from 'zod/mini';
import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import type { RefsIn } from '../model/infer.js';
import type { Ref, Rule } from '../model/rule.js';
import { comparableOf, limitIssue, limitOf, makeRule, passes } from './make-rule.js';

/** A number, a date or time such as `'2024-12-31'` or `'23:59'`, a `Date`, or a `ref`. */
type Bound = number | string | Date | Ref;

type KindsFor<Limit> = Limit extends Ref
  ? 'number' | 'date'
  : Limit extends number
    ? 'number'
    : 'date';

type RangeRule<Limit, On extends string = KindsFor<Limit>> = NoInfer<
  Rule<unknown, On, RefsIn<Limit>>
>;

function within(compare: typeof gte | typeof lte, value: unknown, bound: unknown): boolean {
  if (bound === undefined) return true;
  if (typeof value !== 'string') return passes(compare(bound as number), value);
  // Calendar strings sort as text. The coarser one sets the precision, so a day holds its hours.
  const end = Math.min(value.length, String(bound).length);
  const [text, limit] = [value.slice(0, end), String(bound).slice(0, end)];
  return compare === gte ? text >= limit : text <= limit;
}

function phraseOf(min: unknown, max: unknown, dated: boolean): Phrase {
  if (max === undefined) return dated ? phrases.minDate : phrases.min;
  if (min === undefined) return dated ? phrases.maxDate : phrases.max;
  return dated ? phrases.betweenDates : phrases.between;
}

function rangeRule<Public>(
  kind: string,
  limits: { min?: Bound; max?: Bound },
  message: Text,
): Public {
  return makeRule(kind, limits, message, {
    test(value, context) {
      const min = comparableOf(limits.min, context);
      const max = comparableOf(limits.max, context);
      const [above, below] = [within(gte, value, min), within(lte, value, max)];
      const crossesMidnight = context.control?.cyclic && min && !within(lte, min, max);
      if (crossesMidnight ? above || below : above && below) return;
      return limitIssue(phraseOf(min, max, typeof value === 'string'), { min, max }, context);
    },
  });
}

/** At least this number, or no earlier than this date or time. */
export function min<const Limit extends Bound>(limit: Limit, message?: Text): RangeRule<Limit> {
  return rangeRule('min', { min: limit }, message);
}

/** At most this number, or no later than this date or time. */
export function max<const Limit extends Bound>(limit: Limit, message?: Text): RangeRule<Limit> {
  return rangeRule('max', { max: limit }, message);
}

/** From one limit to the other, both included. A range of times may cross midnight. */
export function between<const From extends Bound, const To extends Bound>(
  from: From,
  to: To,
  message?: Text,
): RangeRule<From | To, KindsFor<From> & KindsFor<To>> {
  return rangeRule('between', { min: from, max: to }, message);
}

/** zod's allowance for rounding grows with the value, until every large number is even. */
function isMultiple(value: number, step: number): boolean {
  return Number.isInteger(step) ? value % step === 0 : passes(zodMultipleOf(step), value);
}

/** A multiple of this number. `multipleOf(0.01)` allows two decimals. */
export function multipleOf<const Step extends number | Ref>(
  step: Step,
  message?: Text,
): RangeRule<Step, 'number'> {
  if (typeof step === 'number' && !(step > 0))
    throw new Error(`multipleOf(${step}) needs a number above 0.`);
  return makeRule('multipleOf', { step }, message, {
    test(value, context) {
      const size = limitOf(step, context) as number | undefined;
      if (size && !isMultiple(value as number, size)) {
        return limitIssue(phrases.multipleOf, { step: size }, context);
      }
    },
  });
}
