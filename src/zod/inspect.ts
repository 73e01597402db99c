import { globalRegistry } from 'zod/v4/core';
import type { $ZodType } from 'zod/v4/core';
import { equal } from '../model/data.js';
import { defOf, targetOf } from '../model/zod-internals.js';
import type { Check, Def } from '../model/zod-internals.js';

/** A schema without its wrappers, and what they said. */
export interface Inspected {
  /** The schema as it was written. */
  whole: $ZodType;
  /** The schema inside that decides what can be entered. */
  core: $ZodType;
  def: Def;
  /** What a blank field gives the schema. Absent when it may not be blank. */
  blank?: { value: undefined | null | '' };
  /** The default, as an input of the schema. */
  initial?: unknown;
  hasDefault: boolean;
  title?: string;
  description?: string;
  /** Every schema on the way from `whole` to `core`. */
  layers: $ZodType[];
}

/** The checks of a schema. A format such as `z.email()` is its own first check. */
export function checksOf(schema: $ZodType): Check[] {
  const def = defOf(schema);
  return [...('check' in def ? [schema] : []), ...(def.checks ?? [])] as unknown as Check[];
}

/** The blank that a member of a union stands for, as in `z.email().or(z.literal(''))`. */
function blankOf(schema: $ZodType): Inspected['blank'] {
  const def = defOf(schema);
  if (def.type === 'null') return { value: null };
  if (def.type === 'undefined') return { value: undefined };
  if (def.type !== 'literal' || def.values.length > 1) return undefined;
  const [value] = def.values;
  return value == null || value === '' ? { value } : undefined;
}

/** A default that is computed anew each time, such as an id or today, must not be frozen. */
function constantDefault(def: { defaultValue: unknown }): unknown {
  const [first, second] = [def.defaultValue, def.defaultValue];
  return (first instanceof Date ? first === second : equal(first, second)) ? first : undefined;
}

export function inspect(whole: $ZodType): Inspected {
  const layers: $ZodType[] = [];
  const blanks = new Set<undefined | null | ''>();
  let initial: unknown;
  let hasDefault = false;
  let defaultIsOutput = false;
  let mustBePresent = false;

  function inside(schema: $ZodType): $ZodType | undefined {
    const def = defOf(schema);
    switch (def.type) {
      case 'default':
      case 'prefault':
        if (!hasDefault) initial = constantDefault(def);
        defaultIsOutput ||= !hasDefault && def.type === 'default';
        hasDefault = true;
        blanks.add(undefined);
        return def.innerType;
      case 'optional':
      case 'catch':
        if (!mustBePresent) blanks.add(undefined);
        return def.innerType;
      case 'nonoptional':
        mustBePresent = true;
        return def.innerType;
      case 'nullable':
        blanks.add(null);
        return def.innerType;
      case 'readonly':
        return def.innerType;
      case 'lazy':
        return targetOf(schema);
      case 'pipe':
        if (defOf(def.in).type === 'transform') return def.out;
        if (defaultIsOutput && (defOf(def.out).type === 'transform' || 'transform' in def)) {
          initial = undefined;
        }
        return def.in;
      case 'union': {
        for (const blank of def.options.map(blankOf)) if (blank) blanks.add(blank.value);
        const others = def.options.filter((option) => !blankOf(option));
        return others.length === 1 ? others[0] : undefined;
      }
      case 'enum':
      case 'literal':
        for (const value of def.type === 'enum' ? Object.values(def.entries) : def.values) {
          if (value == null || value === '') blanks.add(value);
        }
    }
  }

  let core = whole;
  for (let next: $ZodType | undefined = whole; next; next = inside(core)) {
    layers.push((core = next));
  }
  // Where the schema can say "erased", an erased default does not come back.
  const preferred = hasDefault
    ? ([null, '', undefined] as const)
    : ([undefined, null, ''] as const);
  const [blank] = preferred.filter((value) => blanks.has(value)).map((value) => ({ value }));
  const meta = layers.map((layer) => globalRegistry.get(layer));
  const title = meta.find((it) => it?.title)?.title;
  const description = meta.find((it) => it?.description)?.description;
  return { whole, core, def: defOf(core), blank, initial, hasDefault, title, description, layers };
}
