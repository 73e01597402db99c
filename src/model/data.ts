export type Data = Record<string, unknown>;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** Reads a key without falling through to the prototype: a field may be named `toString`. */
export function own(data: unknown, key: string): unknown {
  return isObject(data) && Object.hasOwn(data, key) ? data[key] : undefined;
}

/** Reads a dotted path. */
export function ownAt(data: unknown, path: string): unknown {
  return path.split('.').reduce(own, data);
}

export function toArray<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  return Array.isArray(value) ? value : value == null ? [] : [value as T];
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  (groups.get(key) ?? groups.set(key, []).get(key))?.push(item);
}

/** Also one from another frame, which `instanceof` would not know. */
export function isBlob(value: unknown): value is Blob {
  return /^\[object (File|Blob)/.test(Object.prototype.toString.call(value));
}

/** Deep equality. Files are equal only to themselves. */
export function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || isBlob(a)) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Set || a instanceof Map) return equal([...a], [...(b as typeof a)]);
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  // Dates and URLs keep their content out of their keys.
  if (!keys.length) return JSON.stringify(a) === JSON.stringify(b);
  return keys.every((key) => equal(a[key], own(b, key)));
}
