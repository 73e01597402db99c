import { isRecord } from '../engine/adapted-changes.js';
import type { Data } from '../model/data.js';

export { isRecord };

/** The JSON type. A number is an `integer` where it can be. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

export function isOfType(type: string, wanted: string): boolean {
  return type === wanted || (type === 'integer' && wanted === 'number');
}

/** A copy that holds only JSON. What cannot be written as JSON gives `undefined`. */
export function asJson(value: unknown): unknown {
  if (value === undefined) return value;
  try {
    return JSON.parse(
      JSON.stringify(value, (_, it: unknown) => (typeof it === 'bigint' ? Number(it) : it)),
    );
  } catch {
    return undefined;
  }
}

/** A value for people to read: a string as it is, and anything else as JSON. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** As `??`, for values among which `null` counts. */
export function orElse(value: unknown, fallback: unknown): unknown {
  return value === undefined ? fallback : value;
}

export function recordOf(value: unknown): Data {
  return isRecord(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function stringOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value) || undefined;
}

export function mapValues<T>(
  data: unknown,
  map: (value: unknown, key: string) => T,
): Record<string, T> {
  return Object.fromEntries(Object.entries(recordOf(data)).map(([key, it]) => [key, map(it, key)]));
}

/** The keys of a JSON Pointer that stands in a URI, from its `#` on. */
export function keysOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'));
}
