import { literal, prefault } from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';
import type { Verdict } from '../engine/verdict.js';
import { labelFrom } from '../i18n/label-from.js';
import { group } from '../layout/group/group.js';
import { nested } from '../layout/nested/nested.js';
import { repeat } from '../layout/repeat/repeat.js';
import { when } from '../layout/when/when.js';
import { isObject, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import { definitionError } from '../model/errors.js';
import { seal, unseal } from '../model/infer.js';
import type { FormNode } from '../model/infer.js';
import type { Item } from '../model/items.js';
import type { RepeatNode } from '../model/nodes.js';
import { checkDefOf } from '../model/zod-internals.js';
import type { Check } from '../model/zod-internals.js';
import { is, or } from '../rules/conditions.js';
import { filled } from '../rules/presence.js';
import type { Conversion } from './dates.js';
import { checksOf, inspect } from './inspect.js';
import type { Inspected } from './inspect.js';
import { factoryOf, kindOf, kindOfChoice } from './kinds.js';
import { leaf } from './leaf.js';
import { rulesFor } from './limits.js';
import type { Override, Part, Site } from './part.js';
import { propertiesOf } from './properties.js';
import type { Properties, Variant } from './properties.js';
import { messageOfCheck } from './written-messages.js';

/** The name of the one field in a row of plain values. */
const ROW_VALUE = 'value';

/** The fields of one object. */
export interface Level extends Pick<Part, 'needsInput' | 'startsFilled'> {
  nodes: Record<string, FormNode>;
  toControl(input: unknown): Data;
  toInput(values: unknown): Data;
  isBlank(values: unknown): boolean;
}

interface Row extends Conversion {
  nodes: FormNode[];
  valueKey?: string;
}

type Case = Part & Pick<Variant, 'tags'>;

function unsupported(site: Site, what: string): Error {
  const cure = `Give it a kind or a widget in fields["${site.path}"], or omit it from the schema.`;
  return definitionError(site.path, `no control can hold ${what}. ${cure}`);
}

/** Each case is in the other branch of the one before, which lets them share a name. */
function chain([first, ...rest]: Case[], key: string): FormNode[] {
  if (!first?.tags) return first ? [first.node] : [];
  return [when(or(...first.tags.map((tag) => is(key, tag))), [first.node], chain(rest, key))];
}

/** The control that chooses the branch of a union. */
function tagPart(variants: Variant[], items: Item[], site: Site): Part {
  const tags = variants.map(({ schema }) => inspect(schema));
  const all = literal(items.map((item) => item.value));
  const initial = tags.find((tag) => tag.initial !== undefined)?.initial;
  const schema = inspect(initial === undefined ? all : prefault(all, initial as string));
  const override = { items, description: tags[0]?.description, ...site.overrideAt(site.path) };
  return leaf(schema, override.kind ?? kindOfChoice(schema, items), site, override);
}

/** The keys whose input shows that someone has begun to fill an object in. */
function enteredKeys({ variants, discriminator }: Properties): string[] {
  if (discriminator) return [discriminator.key];
  return [...variants].flatMap(([key, [variant]]) => {
    const kind = variant && kindOf(inspect(variant.schema), key);
    return kind && kind !== 'hidden' ? key : [];
  });
}

export function level(properties: Properties, outer: Site, mayBeBlank: boolean): Level {
  const { discriminator } = properties;
  const tagKey = discriminator?.key ?? '';
  const started = mayBeBlank
    ? or(...enteredKeys(properties).map((key) => is(key, filled())))
    : undefined;

  const keys = [...properties.variants].map(([name, variants]): [string, Case[]] => {
    const path = outer.path ? `${outer.path}.${name}` : name;
    const initial = own(outer.initial, name);
    const site = { ...outer, name, path, label: labelFrom(name), initial, started };
    if (name === discriminator?.key) return [name, [tagPart(variants, discriminator.items, site)]];
    return [name, variants.map(({ schema, tags }) => ({ ...build(schema, site), tags }))];
  });

  function caseFor(cases: Case[], data: unknown): Case | undefined {
    const tag = own(data, tagKey);
    return cases.find(({ tags }) => !tags || tags.some((it) => it === tag));
  }

  function convert(each: (cases: Case[], key: string) => unknown): Data {
    const entries = keys.map(([key, cases]) => [key, each(cases, key)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Data;
  }

  const parts = keys.flatMap(([, cases]) => cases);
  return {
    needsInput: parts.some((part) => part.needsInput),
    startsFilled: parts.some((part) => part.startsFilled),
    nodes: convert((cases) => chain(cases, tagKey)[0]) as Level['nodes'],
    toControl: (input) =>
      convert((cases, key) =>
        (caseFor(cases, input) ?? cases[0])?.toControl(input === null ? null : own(input, key)),
      ),
    toInput: (values) => convert((cases, key) => caseFor(cases, values)?.toInput(own(values, key))),
    isBlank: (values) =>
      keys.every(([key, cases]) => caseFor(cases, values)?.isBlank(own(values, key)) ?? true),
  };
}

function objectPart(schema: Inspected, inner: Level, site: Site, override: Override): Part {
  const { label = schema.title ?? site.label, ...options } = override;
  const { blank, description } = schema;
  const fields = nested(site.name, Object.values(inner.nodes));
  // An object that needs more than its unticked boxes can only be left out.
  const startsFilled = inner.startsFilled && !inner.needsInput;
  return {
    node: group(label, [fields], { description, ...options }),
    needsInput: !blank && inner.needsInput,
    startsFilled,
    isBlank: inner.isBlank,
    toControl: (input) => (input === undefined ? input : inner.toControl(input)),
    toInput(values) {
      if (values === undefined) return undefined;
      // With a default, an object of unticked boxes is an answer and must not bring it back.
      const keeps = !blank || startsFilled || (schema.hasDefault && blank.value === undefined);
      return keeps || !inner.isBlank(values) ? inner.toInput(values) : blank.value;
    },
  };
}

/** A row is an object, so a plain value is wrapped in one. */
function rowOf(element: $ZodType, site: Site): Row {
  const schema = inspect(element);
  const properties = propertiesOf(schema);
  const inside = { ...site, initial: undefined, started: undefined };
  if (properties) {
    const inner = level(properties, enter(schema, inside), false);
    return { ...inner, nodes: Object.values(inner.nodes) };
  }
  const path = `${site.path}.${ROW_VALUE}`;
  const part = build(element, { ...inside, name: ROW_VALUE, path }, !schema.title);
  return {
    nodes: [part.node],
    valueKey: ROW_VALUE,
    toControl: (input) => ({ [ROW_VALUE]: part.toControl(input) }),
    toInput: (row) => part.toInput(own(row, ROW_VALUE)),
  };
}

/** The tightest limit on the number of rows, and the check that sets it. */
function rowLimit({ core }: Inspected, end: 'min' | 'max'): { count?: number; check?: Check } {
  const limits = checksOf(core).flatMap((check) => {
    const count = rulesFor(checkDefOf(check), undefined)[0]?.limits[end] as number | undefined;
    return count === undefined ? [] : { count, check };
  });
  return limits.sort((a, b) => a.count - b.count).at(end === 'min' ? -1 : 0) ?? {};
}

function rowsPart(schema: Inspected, element: $ZodType, site: Site, override: Override): Part {
  const { label = schema.title ?? site.label, ...options } = override;
  const { blank, description, hasDefault } = schema;
  const row = rowOf(element, { ...site, label });
  const [min, max] = [rowLimit(schema, 'min'), rowLimit(schema, 'max')];
  const mayBeBlank = site.started || (blank && !hasDefault);
  const limits = { min: mayBeBlank ? 0 : min.count, max: max.count };
  const [node] = unseal(
    repeat(site.name, label, row.nodes, { description, ...limits, ...options }),
  );
  const toControl = (input: unknown): unknown[] | undefined =>
    input === undefined ? input : toArray(input).map((it) => row.toControl(it));
  const { rows: engine } = node as RepeatNode;

  function judge(list: RepeatNode, count: number): Verdict {
    if (!engine.judge(list, count).issue) return {};
    // The rows may not be readable yet, so a message is told only how many there are.
    const input = Array.from({ length: count });
    const end = count < Number(list.options.min) ? 'min' : 'max';
    const messages = { [end]: messageOfCheck({ min, max }[end].check, input) };
    return engine.judge({ ...list, messages }, count);
  }

  return {
    node: seal({
      ...(node as RepeatNode),
      valueKey: row.valueKey,
      defaultRows: toControl(site.initial),
      rows: { ...engine, judge },
    }),
    needsInput: !blank && !!min.count,
    startsFilled: toArray(site.initial).length > 0,
    toControl,
    isBlank: (rows) => !toArray(rows).length,
    toInput(rows) {
      if (!Array.isArray(rows)) return undefined;
      return rows.length || !blank || hasDefault ? rows.map((it) => row.toInput(it)) : blank.value;
    },
  };
}

/** The site inside an object or an array. */
export function enter(schema: Inspected, site: Site): Site {
  if (schema.layers.some((layer) => site.ancestors.includes(layer))) {
    throw unsupported(site, 'a schema that contains itself');
  }
  const ancestors = [...site.ancestors, ...schema.layers];
  return { ...site, ancestors, initial: site.initial ?? schema.initial };
}

function build(whole: $ZodType, site: Site, repeatsLabel = false): Part {
  const schema = inspect(whole);
  const { def } = schema;
  const override = site.overrideAt(site.path);
  const kind = override.kind ?? kindOf(schema, site.name) ?? (override.widget && 'custom');
  if (kind && !factoryOf(kind)) {
    throw definitionError(site.path, `there is no kind of control called "${kind}".`);
  }
  if (kind) {
    const hideLabel = repeatsLabel && kind !== 'checkbox' && !override.label;
    return leaf(schema, kind, site, { hideLabel, ...override });
  }
  if (def.type === 'array') return rowsPart(schema, def.element, enter(schema, site), override);
  const properties = propertiesOf(schema);
  if (!properties) throw unsupported(site, `this ${def.type} schema`);
  if (!properties.variants.size) throw unsupported(site, 'an object with no keys');
  const mayBeBlank = !!site.started || (!!schema.blank && !isObject(schema.initial));
  return objectPart(schema, level(properties, enter(schema, site), mayBeBlank), site, override);
}
