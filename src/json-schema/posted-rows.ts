import { Pairing } from '../layout/repeat/match-rows.js';
import { isFixed } from '../model/control-node.js';
import { equal, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import { comparableText } from '../model/json-text.js';
import type { RepeatNode } from '../model/nodes.js';
import type { Plan } from '../model/plan.js';
import { listOf, recordOf } from './json.js';
import { asOrigin } from './parts/origin.js';
import type { Origin } from './parts/origin.js';

// A row of a posted document is its own stored value, and so could bring any read-only values.

/** What nobody may edit in a level, unless a new row has it too. `deep` goes into its rows. */
function lockedIn(plan: Plan, values: unknown, deep: boolean): unknown[] {
  return plan.members.flatMap(({ node, plan: inside }): unknown[] => {
    const value = own(values, node.name);
    if (inside) {
      const levels = deep || node.type === 'nested' ? toArray(value) : [];
      const inner = levels.map((it) => lockedIn(inside, it, deep)).filter((it) => it.length);
      return inner.length ? [[node.name, inner]] : [];
    }
    const isSet =
      value != null && isFixed(node) && !equal(value, node.options.defaultValue ?? false);
    return isSet ? [[node.name, value]] : [];
  });
}

interface Row {
  values: Data;
  origin: Origin | undefined;
  /** All that is locked in it, as a text. */
  locks: string | undefined;
  /** What tells which stored row it is, the surest sign first. */
  signs: (string | undefined)[];
}

function rowOf(plan: Plan, values: Data, at: number): Row {
  const origin = Object.values(values).map(asOrigin).find(Boolean);
  const locked = lockedIn(plan, values, true);
  const locks = locked.length ? comparableText(locked) : undefined;
  const signs = locks
    ? [locks, comparableText(lockedIn(plan, values, false)), origin?.hasId ? undefined : `${at}`]
    : [];
  return { values, origin, locks, signs: [origin?.mark, ...signs] };
}

/** The stored row of each posted one. No two get the same. */
function pair(posted: readonly Row[], stored: readonly Row[]): Map<Row, Row> {
  const pairing = new Pairing(stored, posted);
  for (const rank of [0, 1, 2, 3]) pairing.by((row) => row.signs[rank]);
  return pairing.partners;
}

/**
 * Makes each row whose read-only values the record does not vouch for a row as a page posts it: an
 * edit of a stored row, or a new one. Both arguments are values of controls, and the first is changed.
 */
export function keepLocked(plan: Plan, posted: unknown, stored: unknown): void {
  for (const { node, plan: inside } of plan.members) {
    if (!inside) continue;
    const [now, before] = [posted, stored].map((it) => own(it, node.name));
    if (node.type === 'nested') {
      keepLocked(inside, now, before);
      continue;
    }
    const rowsIn = (list: unknown): Row[] =>
      listOf(list).map((it, at) => rowOf(inside, recordOf(it), at));
    const rows = rowsIn(now);
    const pairs = pair(rows, rowsIn(before ?? (node as RepeatNode).defaultRows));
    for (const row of rows) {
      const found = pairs.get(row);
      if (row.locks === found?.locks) continue;
      for (const [name, value] of Object.entries(row.values))
        if (asOrigin(value)) row.values[name] = found?.origin;
      keepLocked(inside, row.values, found?.values);
    }
  }
}
