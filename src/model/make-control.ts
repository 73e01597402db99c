import type { Text } from '../i18n/text.js';
import type { Behaviour, ControlNode } from './control-node.js';
import { fixedLimits } from './rule.js';
import type { RuleSpec } from './rule.js';

/** `{}`: the options of a control that was given none. */
export type NoOptions = Record<never, never>;

export function rulesOf(options: { rules?: unknown }): readonly RuleSpec[] {
  return (options.rules ?? []) as readonly RuleSpec[];
}

export function fixedLimit(options: { rules?: unknown }, name: string, kinds: string[]): unknown {
  return fixedLimits(rulesOf(options), kinds, name)[0];
}

/** Any value as text. What has no text, such as an invalid `Date`, is empty. */
export function writeText(value: unknown): string {
  try {
    return String((value instanceof Date ? value.toJSON() : value) ?? '');
  } catch {
    return '';
  }
}

export function makeControl(
  kind: string,
  name: string,
  label: Text,
  options: object,
  behaviour: Behaviour,
): ControlNode {
  return { type: 'control', kind, name, label, options, rules: rulesOf(options), ...behaviour };
}
