import * as z from 'zod/mini';
import { plainText } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { emptyValueOf, holdsList } from '../model/control-node.js';
import type { ControlNode } from '../model/control-node.js';
import type { Data } from '../model/data.js';
import type { Member, Plan } from '../model/plan.js';
import { asCondition, fixedLimits } from '../model/rule.js';
import type { RuleSpec } from '../model/rule.js';

// The outline checks keys and types. Limits are only noted on it, for `z.toJSONSchema`: the engine
// enforces them, so that there is one judge.

type Schema = z.ZodMiniType;

const FORMATS: Partial<Record<string, string>> = {
  email: 'email',
  url: 'uri',
  date: 'date',
  formattedDate: 'date',
};

function noted(schema: Schema, keywords: Data): Schema {
  const known = Object.entries(keywords).filter(([, value]) => value !== undefined);
  z.globalRegistry.add(schema, { ...z.globalRegistry.get(schema), ...Object.fromEntries(known) });
  return schema;
}

function wording(label: Text, description: Text): Data {
  return { title: plainText(label) || undefined, description: plainText(description) || undefined };
}

function tightest(
  rules: readonly RuleSpec[],
  kinds: string[],
  end: 'min' | 'max',
  ...more: unknown[]
): number | undefined {
  const limits = [...fixedLimits(rules, kinds, end), ...more].filter(
    (it) => typeof it === 'number',
  );
  return limits.length ? Math[end === 'min' ? 'max' : 'min'](...limits) : undefined;
}

function lengths(rules: readonly RuleSpec[], required: boolean): (number | undefined)[] {
  const kinds = ['minLength', 'maxLength', 'length'];
  return [tightest(rules, kinds, 'min', required && 1), tightest(rules, kinds, 'max')];
}

function itemSchema({ items }: ControlNode): Schema {
  if (!items) return z.union([z.string(), z.number(), z.boolean()]);
  const values = items.filter((item) => !item.disabled).map((item) => item.value);
  return values.length ? z.literal(values) : z.never();
}

function fileSchema({ entries }: ControlNode): Schema {
  if (!entries) return z.file();
  const stored = z.looseObject({
    id: z.union([z.string(), z.number()]),
    name: z.string(),
    url: z.optional(z.string()),
    size: z.optional(z.number()),
    type: z.optional(z.string()),
  });
  return z.union([z.file(), stored]);
}

function elementSchema(node: ControlNode): Schema {
  if (node.shape === 'files') return fileSchema(node);
  return node.kind === 'tags' ? z.string() : itemSchema(node);
}

function numberSchema({ kind, rules, attributes }: ControlNode): Schema {
  const kinds = ['min', 'max', 'between'];
  return noted(kind === 'integer' ? z.int() : z.number(), {
    minimum: tightest(rules, kinds, 'min', attributes?.min),
    maximum: tightest(rules, kinds, 'max', attributes?.max),
    multipleOf: fixedLimits(rules, ['multipleOf'], 'step')[0],
    enum: fixedLimits(rules, ['oneOf'], 'values')[0],
  });
}

function textSchema({ kind, rules, wallTime }: ControlNode, required: boolean): Schema {
  const [minLength, maxLength] = lengths(rules, required);
  const patterns = fixedLimits(rules, ['pattern', 'digits'], 'pattern') as RegExp[];
  return noted(z.string(), {
    format: wallTime ? 'date-time' : FORMATS[kind],
    minLength,
    maxLength,
    // A JSON Schema pattern has no flags.
    pattern: patterns.find(({ flags }) => !/[ims]/.test(flags))?.source,
    enum: fixedLimits(rules, ['oneOf'], 'values')[0],
  });
}

function filledSchema(node: ControlNode, required: boolean): Schema {
  const { kind, shape } = node;
  if (node.options.schema || node.derivation?.always) return z.unknown();
  if (shape === 'flag') return required ? noted(z.boolean(), { const: true }) : z.boolean();
  if (shape === 'choice' || shape === 'choices' || shape === 'files') {
    if (!holdsList(node)) return elementSchema(node);
    const [minItems, maxItems] = lengths(node.rules, required);
    const list = z.array(elementSchema(node));
    // Rules skip an empty list, so a minimum holds for every value only if one is required.
    return noted(list, { minItems: required ? minItems : undefined, maxItems });
  }
  const isNumber = node.gives === 'number' || kind === 'slider';
  return isNumber ? numberSchema(node) : textSchema(node, required);
}

function controlSchema(node: ControlNode, nullable: boolean | undefined): Schema {
  const { options, rules, kind } = node;
  const required =
    (!!options.required && !asCondition(options.required)) || rules.some((rule) => rule.requires);
  const filled = filledSchema(node, required);
  const empty = emptyValueOf(node, nullable);
  if (required || kind === 'slider' || kind === 'color') return filled;
  if (empty === null) return z.nullable(filled);
  const limitsText = empty === '' && (rules.length > 0 || kind in FORMATS);
  return limitsText ? z.union([filled, z.literal('')]) : filled;
}

function memberSchema({ node, plan }: Member, nullable: boolean | undefined): Schema | undefined {
  if (node.type === 'control') {
    const { omitted, disabled, description } = node.options;
    if (omitted || disabled === true) return undefined;
    return noted(controlSchema(node, nullable), wording(node.label, description));
  }
  const inside = plan && outline(plan, nullable);
  if (!inside || node.type !== 'repeat') return inside;
  const { min, max, description } = node.options;
  const limits = { minItems: min, maxItems: max === Infinity ? undefined : max };
  return noted(z.array(inside), { ...wording(node.label, description), ...limits });
}

function isConditional({ node, guards }: Member): boolean {
  return guards.length > 0 || (node.type === 'control' && !!node.options.disabled);
}

/** The keys and types of the values of one level. */
export function outline(plan: Plan, nullable: boolean | undefined): Schema {
  const shape: Record<string, Schema> = {};
  for (const [name, members] of plan.byName) {
    const [first, ...others] = members.flatMap((member) => memberSchema(member, nullable) ?? []);
    if (!first) continue;
    const schema = others.length ? z.union([first, ...others]) : first;
    shape[name] = members.some(isConditional) ? z.optional(schema) : schema;
  }
  return z.strictObject(shape);
}
