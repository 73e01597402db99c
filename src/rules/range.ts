import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import type { RefsIn } from '../model/infer.js';
import { writeText } from '../model/make-control.js';
import type { Ref, Rule } from '../model/rule.js';
import { comparableOf, limitIssue, makeRule, numericLimit } from './make-rule.js';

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

/** Whether two values are in this order. A missing one is in any. */
function inOrder(low: unknown, high: unknown): boolean {
  if (low === undefined || high === undefined) return true;
  if (typeof low !== 'string' || typeof high !== 'string') return numberIn(low) <= numberIn(high);
  // Calendar strings sort as text. The coarser one sets the precision, so a day holds its hours.
  return low.slice(0, high.length) <= high.slice(0, low.length);
}

/** A condition may test a field of any kind. */
function numberIn(value: unknown): number {
  return typeof value === 'number' ? value : Number(writeText(value));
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
      const isNumber = typeof value === 'number' || context.control?.gives === 'decimal';
      const boundOf = isNumber ? numericLimit : comparableOf;
      const ordered = context.control?.inOrder ?? inOrder;
      const [min, max] = [boundOf(limits.min, context), boundOf(limits.max, context)];
      const [above, below] = [ordered(min, value), ordered(value, max)];
      const crossesMidnight = context.control?.cyclic && !inOrder(min, max);
      if (crossesMidnight ? above || below : above && below) return;
      return limitIssue(phraseOf(min, max, !isNumber), { min, max }, context);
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

/** A decimal step is not exact in binary, so the last two bits of the value may be off. */
function isMultiple(value: number, step: number): boolean {
  if (Number.isInteger(step)) return value % step === 0;
  const nearest = Math.round(value / step) * step;
  return Math.abs(value - nearest) <= Math.abs(value) * 2 * Number.EPSILON;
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
      const size = numericLimit(step, context);
      if (size && !isMultiple(numberIn(value), size)) {
        return limitIssue(phrases.multipleOf, { step: size }, context);
      }
    },
  });
}
