import type { $ZodChecks, $ZodLazy, $ZodRawIssue, $ZodType, $ZodTypes } from 'zod/v4/core';
import { isObject, own } from './data.js';
import type { SchemaResult, StandardSchema } from './standard-schema.js';

// Every use of zod's `_zod` is in this file, which imports none of zod's code.

export type Def = $ZodTypes['_zod']['def'];
export type Check = $ZodChecks;
export type CheckDef = Check['_zod']['def'];

export interface Parsed {
  value: unknown;
  issues: $ZodRawIssue[];
}

/** A schema or a check of zod 4. */
export function isZod(value: unknown): value is $ZodType {
  return !!(value as Partial<$ZodType> | undefined)?._zod;
}

export function defOf(schema: $ZodType): Def {
  return (schema as $ZodTypes)._zod.def;
}

export function checkDefOf(check: Check): CheckDef {
  return check._zod.def;
}

/** What a `z.lazy` stands for. Its getter would make another schema than the one that runs. */
export function targetOf(lazy: $ZodType): $ZodType {
  return (lazy as $ZodLazy)._zod.innerType;
}

/** Whether an enum takes this value. */
export function isListedIn(schema: $ZodType, value: string | number): boolean {
  return !!schema._zod.values?.has(value);
}

/** The class of a `z.instanceof`. */
export function classOf(schema: $ZodType): unknown {
  return schema._zod.bag.Class;
}

/** Parses once, and gives a promise only if the schema made one. `safeParse` cannot do both. */
export function run(schema: $ZodType, value: unknown, context?: object): Parsed | Promise<Parsed> {
  return schema._zod.run({ value, issues: [] }, { async: true, ...context });
}

/** What one built-in check has against a value. */
export function issuesOfCheck(check: Check, value: unknown): $ZodRawIssue[] {
  const issues: $ZodRawIssue[] = [];
  void (check._zod.check as (payload: Parsed) => unknown)({ value, issues });
  return issues;
}

/** What a schema has against the type of a value, before any of its checks. */
export function issuesOfType(schema: $ZodType, value: unknown): $ZodRawIssue[] {
  const issues: $ZodRawIssue[] = [];
  Promise.resolve(schema._zod.parse({ value, issues }, { async: true })).catch(() => {});
  return issues;
}

/**
 * Runs any Standard Schema once. zod's own `validate` would start an async refinement, abandon its
 * promise and start it again. Here it only words the issues, on a copy that is handed the result.
 */
export function validateOnce(
  schema: StandardSchema,
  value: unknown,
): SchemaResult | Promise<SchemaResult> {
  if (!isZod(schema)) return schema['~standard'].validate(value);
  const word = (parsed: Parsed): SchemaResult | Promise<SchemaResult> => {
    if (!parsed.issues.length) return { value: parsed.value };
    const copy = new schema._zod.constr(schema._zod.def) as $ZodType;
    copy._zod.run = () => parsed;
    return copy['~standard'].validate(value);
  };
  const parsed = run(schema, value);
  return parsed instanceof Promise ? parsed.then(word) : word(parsed);
}

// These end the walk through a recursive schema that makes its parts anew at each level.
const DEEPEST_PART = 64;
const MOST_PARTS = 10_000;

/** The schemas and checks directly inside a schema. */
function partsOf(schema: $ZodType): $ZodType[] {
  const def = defOf(schema);
  if (def.type === 'lazy') return [targetOf(schema)];
  // A default is a getter that runs the app's function.
  return Object.keys(def)
    .filter((key) => key !== 'defaultValue')
    .map((key) => own(def, key))
    .flatMap((it) => (isObject(it) && !isZod(it) ? Object.values(it) : [it]))
    .filter(isZod);
}

/** The refinements of a schema, at any depth. */
export function refinementsIn(schema: unknown): Check[] {
  const depths = new Map(isZod(schema) ? [[schema, 0]] : []);
  for (const [part, depth] of depths) {
    if (depth === DEEPEST_PART || depths.size > MOST_PARTS) break;
    for (const inner of partsOf(part)) depths.set(inner, depths.get(inner) ?? depth + 1);
  }
  const parts = [...depths.keys()] as unknown as Check[];
  return parts.filter((it) => String(checkDefOf(it).check) === 'custom');
}

const watched = new WeakSet<object>();

/**
 * zod starts all the refinements of a schema and awaits them in turn, so a later one may reject
 * while nobody listens, which ends a Node process. This listens, and changes no result.
 */
export function watchRejections(schema: object): void {
  if (watched.has(schema)) return;
  for (const refinement of refinementsIn(schema)) {
    if (watched.has(refinement)) continue;
    watched.add(refinement);
    const internals = refinement._zod as { check(payload: Parsed): unknown };
    const { check } = internals;
    internals.check = (payload) => {
      const result = check(payload);
      if (result instanceof Promise) result.catch(() => {});
      return result;
    };
  }
  watched.add(schema);
}
