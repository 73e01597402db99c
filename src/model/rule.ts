import type { ControlView } from '../drawing/control.js';
import type { ControlField } from '../engine/field.js';
import type { Issue } from '../i18n/issue.js';
import type { Text } from '../i18n/text.js';
import type { ControlNode } from './control-node.js';

/** The families of value that rules tell apart. */
export type ValueKind = 'text' | 'number' | 'date' | 'flag' | 'choice' | 'list' | 'file' | 'files';

/** A check of one field. `Value` is what it is given, and `On` the kinds of value that it suits. */
export interface Rule<Value = unknown, On extends string = ValueKind, Refs extends string = never> {
  /** The name of the function that made it. */
  readonly kind: string;
  readonly limits: Readonly<Record<string, unknown>>;
  /** Exists in the types only. */
  readonly '~types': { given(value: Value): void; on: (kind: On) => void; ref: Refs };
}

/** A test of other fields' values. Made by `is`, `and`, `or` and `not`. */
export interface Condition<Refs extends string = string> {
  readonly kind: 'is' | 'and' | 'or' | 'not';
  /** Exists in the types only. */
  readonly '~types': { ref: Refs };
}

/** The value of another field, as the limit of a rule. Made by `ref`. */
export interface Ref<Name extends string = string> {
  readonly '~ref': Name;
}

/** A value that follows from other fields. Made by `derive`. */
export interface Derived<Value = unknown, Refs extends string = string> {
  /** Exists in the types only. */
  readonly '~types': { derives: Value; ref: Refs };
}

/** Another field, as rules and conditions see it. */
export interface Peer {
  value: unknown;
  /** False when it is empty, unreadable, hidden or disabled; `value` is then its empty value. */
  filled: boolean;
  label?: Text;
  /** Absent for a `repeat`. */
  control?: ControlNode;
}

export type Lookup = (name: string) => Peer;

export interface RuleContext {
  control: ControlNode | undefined;
  /** Absent where the rule serves as a condition. */
  field?: ControlField;
  lookup: Lookup;
  /** The length of the value, where that has been counted already. */
  length?: number;
}

export interface RuleSpec {
  kind: string;
  limits: Readonly<Record<string, unknown>>;
  message?: Text;
  refs: readonly string[];
  test?(value: unknown, context: RuleContext): Issue | undefined;
  testLater?(value: unknown, signal: AbortSignal): Promise<Issue | undefined>;
  filter?(value: unknown): unknown;
  /** It compares the rows of a list, so its control has to stand in one. */
  acrossRows?: boolean;
  /** It has a greatest length, and brings along the view that counts down to it. */
  counter?: ControlView;
  /** It judges each file by itself, so it can do so before an upload. */
  perFile?: boolean;
  /** It makes its field required. */
  requires?: boolean;
  /** As a condition, the rule holds for an empty field. */
  holdsWhenEmpty?: boolean;
  /** Of `onlyIf`. */
  condition?: ConditionSpec;
  rules?: readonly RuleSpec[];
}

export interface ConditionSpec {
  kind: Condition['kind'];
  refs: readonly string[];
  holds(lookup: Lookup): boolean;
}

export function isRef(value: unknown): value is Ref {
  return typeof value === 'object' && value !== null && '~ref' in value;
}

export function asCondition(value: unknown): ConditionSpec | undefined {
  return (value as Partial<ConditionSpec> | undefined)?.holds && (value as ConditionSpec);
}

/** The rules that apply now, with each `onlyIf` opened or dropped. */
export function activeRules(
  rules: readonly RuleSpec[],
  holds: (condition: ConditionSpec) => boolean,
): readonly RuleSpec[] {
  if (!rules.some((rule) => rule.condition)) return rules;
  return rules.flatMap((rule) => {
    if (!rule.condition) return rule;
    return rule.rules && holds(rule.condition) ? activeRules(rule.rules, holds) : [];
  });
}

/** The limits that always apply, from which HTML attributes and JSON Schema keywords can follow. */
export function fixedLimits(rules: readonly RuleSpec[], kinds: string[], name: string): unknown[] {
  return rules
    .filter((rule) => kinds.includes(rule.kind))
    .map((rule) => rule.limits[name])
    .filter((limit) => limit !== undefined && ![limit].flat().some(isRef));
}
