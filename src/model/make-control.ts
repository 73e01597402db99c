import type { Text } from '../i18n/text.js';
import type { Behaviour, ControlNode, Derivation } from './control-node.js';
import { own } from './data.js';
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

/** The workings of what `derive` has made. Any other value has none. */
export function derivationIn(value: unknown): Derivation | undefined {
  return own(value, '~derivation') as Derivation | undefined;
}

export function makeControl(
  kind: string,
  name: string,
  label: Text,
  options: object,
  behaviour: Behaviour,
): ControlNode {
  const derivation = derivationIn(own(options, 'defaultValue'));
  const derived = derivation && { derivation, options: { ...options, defaultValue: undefined } };
  return {
    type: 'control',
    kind,
    name,
    label,
    options,
    rules: rulesOf(options),
    ...behaviour,
    ...derived,
  };
}
