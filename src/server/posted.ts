import * as phrases from '../i18n/phrases.js';
import { isBlob, isObject } from '../model/data.js';
import type { Plan } from '../model/plan.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';

/** What a request holds under one name. It is made of maps, so no key can reach a prototype. */
export interface Posted {
  values: unknown[];
  children?: Map<string, Posted>;
}

/** The most parts that a name in this plan can have, counting the index of a list's item. */
function depthOf(plan: Plan): number {
  return plan.members.reduce(
    (depth, member) => Math.max(depth, member.plan ? 2 + depthOf(member.plan) : 0),
    2,
  );
}

/** `items[0][qty]`, `items.0.qty` and `colors[]` alike. It stops once the name is too deep. */
function splitName(name: string, depth: number): string[] {
  const parts: string[] = [];
  for (const [part] of name.matchAll(/[^.[\]]+/g)) {
    if (parts.push(part) > depth) break;
  }
  return parts;
}

function characterCount(text: string): number {
  let count = text.length;
  for (const character of text) count -= character.length - 1;
  return count;
}

function* entriesOf(data: object): Iterable<readonly [string, unknown]> {
  // Tested by shape, because a framework may bring a FormData of its own.
  if (!Array.isArray(data) && Symbol.iterator in data) {
    for (const entry of data as Iterable<unknown>) {
      if (Array.isArray(entry) && typeof entry[0] === 'string') yield [entry[0], entry[1]];
    }
    return;
  }
  for (const key of Object.keys(data)) yield [key, (data as Record<string, unknown>)[key]];
}

/** Sorts the entries of FormData, URLSearchParams or a parsed body by name, within the limits. */
export function indexPosted(data: unknown, plan: Plan, limits: Limits): Posted {
  if (!isObject(data) || Array.isArray(data))
    throw new Refusal(400, { phrase: phrases.brokenBody });
  let entries = 0;
  let size = 0;

  function count(value: unknown): void {
    enforce(limits, 'entries', ++entries);
    const length = typeof value === 'string' ? value.length : 0;
    enforce(limits, 'bodySize', (size += isBlob(value) ? value.size : length));
    if (length <= limits.valueLength) return;
    const surelyTooLong = length > 2 * limits.valueLength;
    enforce(limits, 'valueLength', surelyTooLong ? length : characterCount(value as string));
  }

  function insertAll(parent: Posted, source: object, depth: number): void {
    for (const [name, value] of entriesOf(source)) {
      const parts = splitName(name, depth);
      const opens = isObject(value) && !isBlob(value) && !ArrayBuffer.isView(value);
      const fits = parts.length > 0 && parts.length <= depth;
      const before = entries;
      if (fits) {
        const node = parts.reduce(childOf, parent);
        node.values.push(value);
        if (opens) insertAll(node, value, depth - parts.length);
      }
      // An object counts as its entries do, so a parsed body has the same limit as a posted one.
      if (entries === before) count(value);
    }
  }

  const root: Posted = { values: [] };
  insertAll(root, data, depthOf(plan));
  return root;
}

function childOf(parent: Posted, name: string): Posted {
  const children = (parent.children ??= new Map<string, Posted>());
  const child = children.get(name) ?? { values: [] };
  children.set(name, child);
  return child;
}

/** The children that are named by an index, in its order. Gaps are closed, so none is allocated. */
export function indexed(posted: Posted | undefined): [index: string, row: Posted][] {
  return [...(posted?.children ?? [])]
    .filter(([index]) => /^\d{1,15}$/.test(index))
    .sort(([a], [b]) => Number(a) - Number(b));
}

export function textAt(posted: Posted, name: string): string | undefined {
  const value = posted.children?.get(name)?.values.at(-1);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
