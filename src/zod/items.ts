import { labelFrom } from '../i18n/label-from.js';
import type { Item } from '../model/items.js';
import { isListedIn } from '../model/zod-internals.js';
import { inspect } from './inspect.js';
import type { Inspected } from './inspect.js';

function itemsFor(value: unknown, label?: string): Item[] {
  if (typeof value === 'boolean') return [{ value, label: label ?? (value ? 'Yes' : 'No') }];
  const usable = typeof value === 'number' || (typeof value === 'string' && value !== '');
  return usable ? [{ value, label: label ?? String(value) }] : [];
}

/** The values of a schema that lists them all: an enum, literals, a boolean, or a union of these. */
export function itemsOf({ def, core }: Inspected): Item[] | undefined {
  switch (def.type) {
    case 'boolean':
      return [true, false].flatMap((value) => itemsFor(value));
    case 'null':
    case 'undefined':
      return [];
    case 'literal':
      if (def.values.some((value) => typeof value === 'bigint')) return undefined;
      return def.values.flatMap((value) => itemsFor(value));
    case 'enum':
      // A numeric TypeScript enum also maps each number back to its name.
      return Object.entries(def.entries)
        .filter(([, value]) => isListedIn(core, value))
        .flatMap(([key, value]) =>
          itemsFor(value, typeof value === 'number' ? labelFrom(key) : undefined),
        );
    case 'union': {
      const lists = def.options.map(inspect).map((option) => titled(itemsOf(option), option));
      if (!lists.every((list) => list !== undefined)) return undefined;
      return [...new Map(lists.flat().map((item) => [item.value, item])).values()];
    }
  }
}

/** A member of a union that stands for one value lends it its title. */
export function titled(items: Item[] | undefined, { title }: Inspected): Item[] | undefined {
  return title && items?.length === 1 ? items.map((item) => ({ ...item, label: title })) : items;
}
