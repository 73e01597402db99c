import { isBlob, isObject } from './data.js';

/** JSON, in which a `bigint` is a string. */
export function toJsonText(value: unknown): string {
  return JSON.stringify(value, (_, it: unknown) => (typeof it === 'bigint' ? `${it}` : it));
}

/** A text that equal values share, whatever the order of their keys. A file goes by name and size. */
export function comparableText(value: unknown): string {
  return JSON.stringify(value, (_, it: unknown) => {
    if (isBlob(it)) return [(it as File).name, it.size];
    if (typeof it === 'bigint') return `${it}`;
    if (!isObject(it) || Array.isArray(it)) return it;
    return Object.fromEntries(Object.entries(it).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
