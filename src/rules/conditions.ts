import { equal, isObject, toArray } from '../model/data.js';
import type { Literal, RefsIn } from '../model/infer.js';
import type { ItemValue } from '../model/items.js';
import { activeRules } from '../model/rule.js';
import type {
  Condition,
  ConditionSpec,
  Lookup,
  Peer,
  Rule,
  RuleContext,
  RuleSpec,
} from '../model/rule.js';
import { has } from './has.js';
import { makeRule } from './make-rule.js';

type SomeRule = Rule<never, never, string>;

function makeCondition<Public>(spec: ConditionSpec): Public {
  return Object.freeze(spec) as Public;
}

function matches({ value, filled, control }: Peer, expected: ItemValue | null): boolean {
  if (expected === null || expected === '') return !filled || value === expected;
  // Items differ as text, and the key `1` of a record is the string '1'.
  if (control?.listItems) return toArray(value).map(String).includes(`${expected}`);
  return Array.isArray(value) ? has(value, expected) : equal(value, expected);
}

/** What has been worked out for a field, so that the rows of a list do not each do it again. */
interface Findings {
  length: number | undefined;
  /** The latest answer of each rule, with the fields that the rule read. */
  answers: Map<RuleSpec, { others: Peer[]; holds: boolean }>;
}

const findings = new WeakMap<Peer, Findings>();

function findingsOf(peer: Peer): Findings {
  const { value } = peer;
  const found = findings.get(peer) ?? {
    length: typeof value === 'string' || Array.isArray(value) ? [...value].length : undefined,
    answers: new Map(),
  };
  findings.set(peer, found);
  return found;
}

function passes({ value, filled }: Peer, rule: RuleSpec, context: RuleContext): boolean {
  return activeRules([rule], (condition) => condition.holds(context.lookup)).every((it) => {
    if (!filled) return !!it.holdsWhenEmpty;
    try {
      return !it.test?.(value, context);
    } catch (error) {
      console.error(error);
      return false;
    }
  });
}

function satisfies(peer: Peer, rule: RuleSpec, lookup: Lookup): boolean {
  const { length, answers } = findingsOf(peer);
  const others = rule.refs.map(lookup);
  const known = answers.get(rule);
  if (known?.others.every((other, at) => other === others[at])) return known.holds;
  const holds = passes(peer, rule, { control: peer.control, lookup, length });
  answers.set(rule, { others, holds });
  return holds;
}

/**
 * Holds while a field has this value, or passes this rule. A list has a value when it is chosen,
 * and `null` stands for empty. A hidden, disabled or unreadable field counts as empty.
 */
export function is<const Name extends string, const Test extends ItemValue | null | SomeRule>(
  name: Name,
  valueOrRule: Test,
): NoInfer<Condition<Literal<Name> | RefsIn<Test>>> {
  const rule = isObject(valueOrRule) ? (valueOrRule as unknown as RuleSpec) : undefined;
  if (rule?.testLater || rule?.filter || rule?.acrossRows || typeof valueOrRule === 'function') {
    throw new Error(`is("${name}", …) takes a value or a synchronous rule, such as filled().`);
  }
  return makeCondition({
    kind: 'is',
    refs: [name, ...(rule?.refs ?? [])],
    holds: (lookup) =>
      rule
        ? satisfies(lookup(name), rule, lookup)
        : matches(lookup(name), valueOrRule as ItemValue | null),
  });
}

function combination<Public>(
  kind: Condition['kind'],
  conditions: readonly Condition[],
  holds: (parts: ConditionSpec[], test: (part: ConditionSpec) => boolean) => boolean,
): Public {
  const parts = conditions as unknown as ConditionSpec[];
  return makeCondition({
    kind,
    refs: parts.flatMap((part) => part.refs),
    holds: (lookup) => holds(parts, (part) => part.holds(lookup)),
  });
}

/** Holds while all the conditions do. */
export function and<const List extends readonly Condition[]>(
  ...conditions: List
): NoInfer<Condition<RefsIn<List>>> {
  return combination('and', conditions, (parts, test) => parts.every(test));
}

/** Holds while any of the conditions does. */
export function or<const List extends readonly Condition[]>(
  ...conditions: List
): NoInfer<Condition<RefsIn<List>>> {
  return combination('or', conditions, (parts, test) => parts.some(test));
}

/** Holds while the condition does not. */
export function not<Refs extends string>(condition: Condition<Refs>): NoInfer<Condition<Refs>> {
  return combination('not', [condition], (parts, test) => !parts.every(test));
}

/** Applies rules only while a condition holds. */
export function onlyIf<
  Value,
  On extends string,
  Refs extends string,
  const List extends readonly Rule<Value, On, string>[],
>(condition: Condition<Refs>, rules: List): Rule<Value, On, NoInfer<Refs | RefsIn<List>>> {
  const guard = condition as unknown as ConditionSpec;
  const specs = rules as unknown as readonly RuleSpec[];
  const refs = [guard, ...specs].flatMap((it) => it.refs);
  return makeRule('onlyIf', {}, undefined, { condition: guard, rules: specs, refs });
}
