import { isRepeat } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import { Computed } from '../engine/signals.js';
import * as phrases from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import { comparableText } from '../model/json-text.js';
import type { Rule } from '../model/rule.js';
import { makeRule } from './make-rule.js';

/** Equal values have the same one. A field that does not take part has none. */
type Mark = string | undefined;

type Tally = Computed<Map<Mark, number>>;

/** The list that a field stands in, and its path within a row. `defineForm` has seen to a list. */
function placeInRow({ scope, node }: Field): [list: Field, path: string] {
  const owner = scope.owner as Field;
  if (isRepeat(owner)) return [owner, node.name];
  const [list, path] = placeInRow(owner);
  return [list, `${path}.${node.name}`];
}

function readMark(field: Field): Mark {
  const { active, rules } = field;
  let value = active && rules.some((rule) => rule.acrossRows) ? field.reading.value : undefined;
  try {
    for (const { filter } of rules) if (filter && value !== undefined) value = filter(value);
    return value === '' ? undefined : comparableText(value);
  } catch {
    // A filter may count on the rules before it. The field's own verdict tells what is wrong.
    return undefined;
  }
}

function cached<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

const marks = new WeakMap<Field, Computed<Mark>>();

/** One tally serves every row of a list, so the time is linear. */
const tallies = new WeakMap<Field, Map<string, Tally>>();

/** Cached for each field, so that its other rules run again only when the answer changes. */
const answers = new WeakMap<Field, Computed<boolean>>();

function markOf(field: Field): Mark {
  return cached(marks, field, () => new Computed(() => readMark(field))).get();
}

function count(list: Field, path: string): Map<Mark, number> {
  const counts = new Map<Mark, number>();
  for (const row of list.scopes) {
    const field = row.find(path);
    const mark = field && markOf(field);
    if (mark) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  }
  return counts;
}

function isRepeated(field: Field): boolean {
  const [list, path] = placeInRow(field);
  const ofList = cached(tallies, list, () => new Map<string, Tally>());
  const tally = cached(ofList, path, () => new Computed(() => count(list, path)));
  const isShared = (): boolean => Number(tally.get().get(markOf(field))) > 1;
  return cached(answers, field, () => new Computed(isShared)).get();
}

/**
 * No two rows of a `repeat` or `table` may hold the same value here, after its filters. Empty ones
 * do not count, nor do rows in which an `onlyIf` turns the rule off.
 */
export function unique(message?: Text): Rule {
  return makeRule('unique', {}, message, {
    acrossRows: true,
    test: (_, { field }) =>
      field && isRepeated(field) ? { phrase: phrases.unique, eager: true } : undefined,
  });
}
