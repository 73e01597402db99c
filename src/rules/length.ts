import type { ControlView } from '../drawing/control.js';
import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import type { RefsIn } from '../model/infer.js';
import type { Ref, Rule } from '../model/rule.js';
import { counterView } from './counter.js';
import { makeRule, numericLimit } from './make-rule.js';

type Count = number | Ref;

type LengthRule<Limit> = NoInfer<Rule<unknown, 'text' | 'list' | 'files', RefsIn<Limit>>>;

function phraseOf(min: number | undefined, max: number | undefined, list: boolean): Phrase {
  if (max === undefined) return list ? phrases.minItems : phrases.minLength;
  if (min === undefined) return list ? phrases.maxItems : phrases.maxLength;
  if (min === max) return list ? phrases.items : phrases.length;
  return list ? phrases.itemsRange : phrases.lengthRange;
}

function lengthRule<Public>(
  kind: string,
  limits: { min?: Count; max?: Count },
  message: Text,
  counter?: ControlView,
): Public {
  return makeRule(kind, limits, message, {
    counter,
    test(value, context) {
      const min = numericLimit(limits.min, context);
      const max = numericLimit(limits.max, context);
      // Code points, so that an emoji is one character.
      const length = context.length ?? Array.from(value as Iterable<unknown>).length;
      const least = min ?? 0;
      if (length >= least && length <= (max ?? length)) return;
      const count = max ?? least;
      return {
        phrase: phraseOf(min, max, Array.isArray(value)),
        count,
        params: () => ({ min: least, max: max ?? '', length: count }),
      };
    },
  });
}

/** At least this many characters, chosen items or files. */
export function minLength<const Min extends Count>(min: Min, message?: Text): LengthRule<Min> {
  return lengthRule('minLength', { min }, message);
}

/** At most this many characters, chosen items or files. */
export function maxLength<const Max extends Count>(max: Max, message?: Text): LengthRule<Max> {
  return lengthRule('maxLength', { max }, message, counterView);
}

/** Exactly this many characters, chosen items or files, or a number within `[min, max]`. */
export function length<const Limit extends Count | readonly [min: Count, max: Count]>(
  limit: Limit,
  message?: Text,
): LengthRule<Limit> {
  const [min, max] = (Array.isArray(limit) ? limit : [limit, limit]) as [Count, Count];
  return lengthRule('length', { min, max }, message, counterView);
}
