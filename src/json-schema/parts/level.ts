import type { Scope } from '../../engine/scope.js';
import { equal, own } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { recordOf } from '../json.js';
import type { Outcome, Part, Reader, Showing } from '../part.js';
import { readerAt, takesHidden } from './as-posted.js';
import type { Chooser } from './chooser.js';
import type { Entries, EntriesOutcome } from './entries.js';
import { activeCases } from './forks.js';
import type { Case, Fork } from './forks.js';
import { partIn } from './slots.js';
import type { Slot } from './slots.js';
import { carried } from './switch.js';

/** The fields of an object. */
export interface Level {
  base: Case;
  forks: readonly Fork[];
  choosers: ReadonlyMap<Fork, Chooser>;
  slots: readonly Slot[];
  entries: (Entries & { name: string }) | undefined;
}

/** What the fields of an object say, if it is present. */
export interface LevelOutcome extends Omit<Outcome, 'needed'> {
  value: Data;
}

/** An object with the defaults of the keys that it always has, as its conditions see it at first. */
export function startOf({ base, slots }: Level, stored: unknown, fills: boolean): Data {
  const always = new Set([base]);
  const presets = fills ? slots.map((slot) => [slot.key, partIn(slot, always)?.preset]) : [];
  return {
    ...Object.fromEntries(presets.filter(([, value]) => value !== undefined)),
    ...recordOf(stored),
  } as Data;
}

function casesFor({ base, forks }: Level, start: Data): Set<Case> {
  return activeCases(base, forks, (fork) => fork.decide(start, start));
}

/** Among values that are given, `null` removes a key that has no field. */
function withoutNulls(values: Data): Data {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null));
}

export function showLevel(level: Level, stored: unknown, { fills, over }: Showing): Data {
  const { slots, choosers, entries } = level;
  const given = recordOf(stored);
  const start = startOf(level, { ...recordOf(over?.value), ...given }, fills);
  const active = casesFor(level, start);
  const values: Data = {};
  for (const slot of slots) {
    const value = own(given, slot.key);
    // With no value, each variant shows a default of its own.
    if (value === undefined && (over || (fills && slot.variants.length > 1))) continue;
    const parts = slot.variants.map((it) => it.part);
    const part =
      partIn(slot, active) ?? parts.find((it) => it?.holds(value)) ?? parts.find(Boolean);
    // Another variant may have a select for its type, which has to fit the value once it shows.
    const others = over ? [] : parts.filter((it) => it !== part && it?.holds(value));
    Object.assign(
      values,
      ...others.map((it) => it?.show(value, { fills })),
      part?.show(value, { fills, over: over && { value: own(over.value, slot.key) } }),
    );
  }
  for (const [fork, { name }] of choosers) {
    // What is given tells the branch if it has keys that only a branch knows.
    const tells = slots.some(
      ({ key, cases }) => own(given, key) !== undefined && cases[0]?.fork === fork,
    );
    if (!over || tells) values[name] = fork.decide(start, over ? given : start);
  }
  const hasOthers = Object.keys(given).some((key) => !slots.some((slot) => slot.key === key));
  if (entries && (!over || !slots.length)) values[entries.name] = entries.show(given, { fills });
  else if (entries && hasOthers)
    values[entries.name] = entries.show(withoutNulls(start), { fills });
  return values;
}

/** The stored keys in their order, where those of the rows have taken the place of what they were. */
function withRows(
  stored: Data,
  { rows }: EntriesOutcome,
  declared: readonly Slot[],
): Map<string, unknown> {
  const keys = new Set(declared.map((slot) => slot.key));
  const byOrigin = new Map(rows?.map((row) => [row.from, row.key]));
  const kept = Object.entries(stored).flatMap(([key, value]): [string, unknown][] => {
    const now = !rows || keys.has(key) ? key : byOrigin.get(key);
    return now === undefined ? [] : [[now, value]];
  });
  return new Map([...kept, ...(rows ?? []).map((row) => [row.key, row.outcome.needed] as const)]);
}

/** Conditions may read fields that others bring up. Those that go in a circle end here. */
const MOST_ROUNDS = 16;

export function readLevel(
  level: Level,
  scope: Scope,
  stored: unknown,
  reader: Reader,
): LevelOutcome {
  const { base, forks, choosers, slots, entries } = level;
  const given = recordOf(stored);
  const start = startOf(level, given, reader.fills);
  const first = casesFor(level, start);
  const others = entries?.read(scope, stored, reader);
  const outcomes = new Map<Part, Outcome>();
  const postedAt = (key: string): unknown => own(reader.posted?.value, key);

  function assemble(active: ReadonlySet<Case>): LevelOutcome {
    const required = new Set([...active].flatMap((it) => [...it.required]));
    const values = others ? withRows(given, others, slots) : new Map(Object.entries(given));
    const children = new Map(others?.rows?.map((row) => [row.key, row.outcome]));
    const hidden: string[] = [];
    const taken: string[] = [];
    for (const slot of slots) {
      const { key } = slot;
      const [part, was] = [partIn(slot, active), partIn(slot, first)];
      if (!part) {
        if (takesHidden(slot, scope, reader)) taken.push(key);
        else if (was && postedAt(key) === undefined) hidden.push(key);
        continue;
      }
      const outcome =
        outcomes.get(part) ??
        part.read(scope, carried(own(given, key), was, part), readerAt(reader, key, given));
      outcomes.set(part, outcome);
      children.set(key, outcome);
      values.set(key, required.has(key) ? outcome.needed : outcome.value);
    }
    const inner = [...children.values()];
    const isRechosen = [...active].some(
      (it) => it.fork?.asks && first.has(it.fork.within) && !first.has(it),
    );
    const changed = taken.filter((key) => !equal(postedAt(key), own(given, key)));
    for (const key of changed) values.set(key, postedAt(key));
    const edited =
      isRechosen || changed.length > 0 || !!others?.edited || inner.some((it) => it.edited);
    // A key that no field showed from the start is not the form's to remove.
    if (edited) for (const key of hidden) values.delete(key);
    return {
      ...{ edited, children },
      value: Object.fromEntries([...values].filter(([, value]) => value !== undefined)),
      filled: !!others?.issues.length || !!others?.rows?.length || inner.some((it) => it.filled),
      field: others?.field,
      issues: others?.issues,
      requires: (key) => required.has(key) || !!children.get(key)?.key,
      blame(union) {
        const fork = forks.find((it) => it.union === union);
        return fork?.cases.find((it) => active.has(it))?.branch ?? fork?.lack;
      },
    };
  }

  /** A request that no page has made names no branch, but its keys tell one. */
  function guess(fork: Fork, active: ReadonlySet<Case>): number {
    const { children = [] } = assemble(new Set([...active, ...fork.cases]));
    const entered = Object.fromEntries(
      [...children].flatMap(([key, it]) => (it.filled ? [[key, it.value]] : [])),
    ) as Data;
    return fork.decide(entered, entered);
  }

  function settle(active: Set<Case>, rounds: number): Set<Case> {
    if (!forks.length || !rounds) return active;
    const { value } = assemble(active);
    const next = activeCases(base, forks, (fork) => {
      const chooser = choosers.get(fork);
      if (!chooser) return fork.decide(value, start);
      return chooser.read(scope, reader, () => fork.decide(start, start)) ?? guess(fork, active);
    });
    const isSame = next.size === active.size && [...next].every((it) => active.has(it));
    return isSame ? active : settle(next, rounds - 1);
  }

  return assemble(reader.decide(scope, level, () => settle(first, MOST_ROUNDS)));
}
