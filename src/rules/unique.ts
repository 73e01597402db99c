import { isRepeat } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import { Computed } from '../engine/signals.js';
import * as phrases from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import { isBlob } from '../model/data.js';
import type { Rule } from '../model/rule.js';
import { makeRule } from './make-rule.js';

/** The list that a field stands in, and its path within a row. */
function placeInRow(field: Field): [list: Field, path: string] | undefined {
  const { owner } = field.scope;
  if (!owner || isRepeat(owner)) return owner && [owner, field.node.name];
  const [list, path] = placeInRow(owner) ?? [];
  return list && [list, `${path}.${field.node.name}`];
}

function markOf(field: Field | undefined): string | undefined {
  const { filled, value } = field?.peer ?? {};
  if (!filled) return undefined;
  return JSON.stringify(value, (_, it: unknown) =>
    isBlob(it) ? [(it as File).name, it.size] : typeof it === 'bigint' ? `${it}` : it,
  );
}

function tally(list: Field, path: string): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const row of list.scopes) {
    const mark = markOf(row.find(path));
    counts.set(mark, (counts.get(mark) ?? 0) + 1);
  }
  return counts;
}

/** One tally serves every row of a list, so the time is linear. */
const tallies = new WeakMap<Field, Map<string, Computed<Map<string | undefined, number>>>>();

/** Cached for each field, so that its other rules run again only when the answer changes. */
const answers = new WeakMap<Field, Computed<boolean>>();

function isRepeated(field: Field): boolean {
  const [list, path = ''] = placeInRow(field) ?? [];
  if (!list) return false;
  const ofList = tallies.get(list) ?? new Map<string, Computed<Map<string | undefined, number>>>();
  const counts = ofList.get(path) ?? new Computed(() => tally(list, path));
  tallies.set(list, ofList.set(path, counts));
  const answer =
    answers.get(field) ?? new Computed(() => Number(counts.get().get(markOf(field))) > 1);
  answers.set(field, answer);
  return answer.get();
}

/** No two rows of a `repeat` or `table` may hold the same value here. Empty ones do not count. */
export function unique(message?: Text): Rule {
  return makeRule('unique', {}, message, {
    acrossRows: true,
    test: (_, { field }) =>
      field && isRepeated(field) ? { phrase: phrases.unique, eager: true } : undefined,
  });
}
