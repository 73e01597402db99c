import type { Text } from '../i18n/text.js';
import { seal } from '../model/infer.js';
import type { AnyControlOptions, Behaviour, ControlKind, ControlNode } from '../model/nodes.js';
import { fixedLimits } from '../model/rule.js';
import type { RuleSpec } from '../model/rule.js';

/** `{}`: the options of a control that was given none. */
export type NoOptions = Record<never, never>;

export function rulesOf(options: { rules?: unknown }): readonly RuleSpec[] {
  return (options.rules ?? []) as readonly RuleSpec[];
}

export function fixedLimit(options: { rules?: unknown }, name: string, kinds: string[]): unknown {
  return fixedLimits(rulesOf(options), kinds, name)[0];
}

export function writeText(value: unknown): string {
  return value == null ? '' : String(value);
}

export function makeControl(
  kind: ControlKind,
  name: string,
  label: Text,
  options: object,
  behaviour: Behaviour & Partial<Pick<ControlNode, 'empty' | 'items' | 'dependence'>>,
): never {
  return seal({
    type: 'control',
    kind,
    name,
    label,
    options: options as AnyControlOptions,
    rules: rulesOf(options),
    empty: null,
    ...behaviour,
  });
}
