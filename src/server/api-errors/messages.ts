import { isObject, own, toArray } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import type { Plan } from '../../model/plan.js';
import { fold, isField, splitPath } from './names.js';

/** A message, with the names that the API gives for its place. It may name a place and no more. */
export type Found = [names: readonly string[], message: string | undefined];

/** Where an error object has its text, the most telling first. */
const TEXTS = ['detail', 'message', 'msg', 'reason', 'title', 'error'];

/** Where it names its field. */
const PLACES = ['pointer', 'parameter', 'field', 'propertypath', 'path', 'loc', 'name'];

/** Members that tell programs about an error. */
const TECHNICAL = /^(type|status|code|instance|id|(trace|request)id|timestamp|path|about|self)$/;

/** Deeper than any form. */
const DEEPEST = 20;

export function isText(value: unknown): value is string {
  return typeof value === 'string' && !!value.trim();
}

/** A member by its folded name, since ASP.NET may write `Detail`. */
export function memberIn(data: unknown, name: string): unknown {
  return own(data, Object.keys(data ?? {}).find((key) => fold(key) === name) ?? name);
}

function textIn(entry: unknown, names: readonly string[]): string | undefined {
  return names.map((name) => memberIn(entry, name)).find(isText);
}

/** A code or an address under a name such as `status`, which is no message. */
export function isTechnical(key: string, value: unknown): boolean {
  return TECHNICAL.test(fold(key)) && typeof value === 'string' && /^[!-~]*$/.test(value);
}

function placeIn(entry: Data): string[] {
  const place = [memberIn(entry, 'source'), entry]
    .flatMap((holder) => PLACES.map((name) => memberIn(holder, name)))
    .find((it) => typeof it === 'string' || Array.isArray(it));
  return toArray(place).flatMap((it) => splitPath(String(it)));
}

/** An object that describes one error, where it says by itself that it is one. */
export function namesItsField(given: Data): boolean {
  const pointer = textIn(memberIn(given, 'source') ?? given, ['pointer']);
  return !!(pointer ?? (textIn(given, ['field']) && textIn(given, TEXTS)));
}

/** Where the search stands: the names so far, the index in a list, and the objects around. */
interface Position {
  names: readonly string[];
  index?: string;
  outer: readonly unknown[];
}

/** Every message in a text, a list, an error object, or an object with the errors of some fields. */
export function messagesIn(
  plan: Plan,
  given: unknown,
  { names, index, outer }: Position = { names: [], outer: [] },
): Found[] {
  if (isText(given)) return [[names, given]];
  if (!isObject(given) || outer.includes(given) || outer.length > DEEPEST) return [];
  const here = index ? [...names, index] : names;
  const inside = { names: here, outer: [...outer, given] };
  const members = Object.entries(given);
  if (Array.isArray(given))
    return members.flatMap(([at, inner]) => messagesIn(plan, inner, { ...inside, index: at }));

  // A row with a field named `title` looks like an error object. The form knows which it is.
  const isOwn = (key: string): boolean => (!index || names.length > 0) && isField(plan, here, key);
  const text = textIn(given, TEXTS);
  const isEntry = namesItsField(given) || (index && text);
  if (isEntry && !members.every(([key]) => isOwn(key)))
    return [[[...names, ...placeIn(given)], text ?? textIn(given, ['code'])]];
  return members.flatMap(([key, inner]) =>
    isTechnical(key, inner) && !isOwn(key)
      ? []
      : messagesIn(plan, inner, { ...inside, names: [...here, ...splitPath(key)] }),
  );
}
