import { isObject } from '../../model/data.js';

/** A schema may come from anybody. Past one of these it is refused. */
export const LIMITS = {
  values: 200_000,
  characters: 5_000_000,
  /** Of JSON, and of schemas that apply to one value. */
  levels: 100,
  /** With every `$ref` written out. */
  'schemas for one value': 20_000,
  fields: 10_000,
  'levels of fields': 32,
  /** The schemas and listed values that are looked at to make the fields. */
  steps: 500_000,
  /** Followed in one check of a document. */
  references: 500_000,
};

export class TooLarge extends Error {}

export function enforce(limit: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[limit]) {
    throw new TooLarge(
      `The schema is too large or too deep. The limit is ${LIMITS[limit]} ${limit}.`,
    );
  }
}

/** Stops at the first limit, so it also ends for an object that holds itself. */
export function checkSize(schema: unknown): void {
  let values = 0;
  let characters = 0;
  (function visit(value: unknown, depth: number): void {
    enforce('values', ++values);
    enforce('levels', depth);
    if (typeof value === 'string') enforce('characters', (characters += value.length));
    if (!isObject(value)) return;
    for (const key of Object.keys(value)) {
      enforce('characters', (characters += key.length));
      visit(value[key], depth + 1);
    }
  })(schema, 0);
}
