import type { $ZodType } from 'zod/v4/core';
import type { Item } from '../model/items.js';
import { inspect } from './inspect.js';
import type { Inspected } from './inspect.js';
import { itemsOf, titled } from './items.js';

/** One schema of a key. In a union, it applies while the discriminator is among `tags`. */
export interface Variant {
  schema: $ZodType;
  tags?: Item['value'][];
}

/** The keys of an object, or of a union of objects. */
export interface Properties {
  variants: Map<string, Variant[]>;
  discriminator?: { key: string; items: Item[] };
}

type Shape = Readonly<Record<string, $ZodType>>;

function shapeOf({ def }: Inspected): Shape | undefined {
  if (def.type === 'object') return def.shape;
  if (def.type !== 'intersection') return undefined;
  const [left, right] = [shapeOf(inspect(def.left)), shapeOf(inspect(def.right))];
  return left && right && { ...left, ...right };
}

interface Branch {
  shape: Shape;
  option: Inspected;
}

/** The values of a key that choose this branch. */
function itemsAt({ shape, option }: Branch, key: string): Item[] {
  const tag = shape[key] && inspect(shape[key]);
  return (tag && titled(titled(itemsOf(tag), option), tag)) ?? [];
}

/** Absent unless this key tells the branches apart. */
function unionProperties(branches: Branch[], key: string): Properties | undefined {
  const cases = branches.map((branch) => ({ ...branch, items: itemsAt(branch, key) }));
  const items = cases.flatMap((it) => it.items);
  const distinct = new Set(items.map((item) => item.value)).size === items.length;
  if (!distinct || cases.some((it) => !it.items.length)) return undefined;
  const variants: Properties['variants'] = new Map();
  for (const branch of cases) {
    const tags = branch.items.map((item) => item.value);
    for (const [name, schema] of Object.entries(branch.shape)) {
      const known = variants.get(name) ?? [];
      const shared = known.find((variant) => variant.schema === schema);
      if (shared) shared.tags?.push(...tags);
      else variants.set(name, [...known, { schema, tags: [...tags] }]);
    }
  }
  for (const variant of [...variants.values()].flat()) {
    if (variant.tags?.length === items.length) delete variant.tags;
  }
  return { variants, discriminator: { key, items } };
}

/** Absent for a schema that has no fixed keys, or whose branches nothing tells apart. */
export function propertiesOf(schema: Inspected): Properties | undefined {
  const { def } = schema;
  const shape = shapeOf(schema);
  if (shape) {
    return { variants: new Map(Object.entries(shape).map(([key, it]) => [key, [{ schema: it }]])) };
  }
  if (def.type !== 'union') return undefined;
  const branches = def.options
    .map(inspect)
    .filter((option) => itemsOf(option)?.length !== 0)
    .map((option) => ({ option, shape: shapeOf(option) ?? {} }));
  // JSON Schema's `oneOf` names no discriminator, so any key may be it.
  const keys =
    'discriminator' in def ? [String(def.discriminator)] : Object.keys(branches[0]?.shape ?? {});
  return keys.map((key) => unionProperties(branches, key)).find((found) => found);
}
