import { toArray } from '../../model/data.js';
import { enforce, LIMITS } from './limits.js';
import { unionsOf } from './schema.js';
import type { Schema } from './schema.js';

/** The validator follows every way to a schema, so a few lines can cost it years. */
export function checkExpansion(schemas: Iterable<Schema>): void {
  const known = new Map<Schema, [size: number, depth: number] | undefined>();
  function measure(schema: Schema, level: number): [size: number, depth: number] {
    enforce('levels', level);
    const measured = known.get(schema);
    if (measured) return measured;
    if (known.has(schema))
      throw new Error('A $ref of the schema leads back to itself without end.');
    known.set(schema, undefined);
    const { allOf, not, if: test, then, else: otherwise, dependentSchemas = {} } = schema;
    const inner = [allOf, not, test, then, otherwise, Object.values(dependentSchemas)];
    let [size, depth] = [1, 0];
    for (const it of [...inner, ...unionsOf([schema])].flatMap(toArray<Schema>)) {
      const [innerSize, innerDepth] = measure(it, level + 1);
      enforce('schemas for one value', (size += innerSize));
      enforce('levels', (depth = Math.max(depth, innerDepth + 1)));
    }
    known.set(schema, [size, depth]);
    return [size, depth];
  }
  for (const schema of schemas) measure(schema, 0);
}

/** Counts the fields that a schema has at least, which is far quicker than making too many. */
export function checkFields(root: Schema): void {
  const counts = new Map<Schema, number>();
  function count(schema: Schema, level: number): number {
    // A schema that contains itself is drawn as far as it fits, and has no count.
    if (counts.has(schema) || level > LIMITS.levels) return counts.get(schema) ?? NaN;
    counts.set(schema, NaN);
    const inner = [...Object.values(schema.properties ?? {}), ...toArray(schema.items)];
    const own = inner.reduce((sum, it) => sum + count(it, level + 1), 1);
    const most = toArray(schema.allOf).reduce(
      (max, it) => Math.max(max, count(it, level + 1)),
      own,
    );
    counts.set(schema, most);
    return most;
  }
  enforce('fields', count(root, 0));
}
