import { differs, mergeDefaults } from '../../engine/defaults.js';
import { NodeState } from '../../engine/node-state.js';
import type { Rows } from '../../engine/node-state.js';
import type { Verdict } from '../../engine/verdict.js';
import type { Spelling } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import type { Data } from '../../model/data.js';
import type { RepeatNode } from '../../model/nodes.js';
import type { Plan } from '../../model/plan.js';
import { changeRows } from './change-rows.js';
import { matchRows } from './match-rows.js';

/** A row is known by its input, so one that the app moved takes its errors and spelling along. */
function load(state: NodeState, plan: Plan, inputs: readonly unknown[], typedIn?: Spelling): void {
  const old = state.rows.value;
  // Loaded and saved, so that a key which the app left out makes no difference.
  const normalised = (input: unknown): Data => {
    const probe = new NodeState();
    probe.load(plan, input);
    return probe.save(plan);
  };
  const saved = old.map((row) => row.save(plan));
  const matches = old.length ? matchRows(saved, inputs.map(normalised)) : [];
  const taken = new Set(matches);
  const loaded = inputs.map((input, index) => {
    const at = matches[index] ?? (taken.has(index) ? old.length : index);
    const row = old[at] ?? new NodeState();
    row.load(plan, input, typedIn);
    return row;
  });
  if (loaded.length !== old.length || loaded.some((row, at) => row !== old[at]))
    state.setRows(loaded);
}

function differ(state: NodeState, plan: Plan, inputs: readonly unknown[]): boolean {
  const current = state.rows.get();
  return (
    current.length !== inputs.length || current.some((row, at) => differs(row, plan, inputs[at]))
  );
}

function merge(
  state: NodeState,
  plan: Plan,
  before: readonly unknown[],
  after: readonly unknown[],
): unknown[] {
  const merged = state.rows.value.flatMap((row, index) => {
    if (index < after.length) return mergeDefaults(row, plan, before[index], after[index]);
    return differs(row, plan, before[index]) ? row.save(plan) : [];
  });
  return [...merged, ...after.slice(before.length)];
}

function judge({ options, messages }: RepeatNode, count: number): Verdict {
  const { min = 0, max = Infinity } = options;
  const params = (): Record<string, number> => ({ min, max });
  if (count < min)
    return { issue: { phrase: phrases.minRows, count: min, params, message: messages?.min } };
  return count > max
    ? { issue: { phrase: phrases.maxRows, count: max, params, message: messages?.max } }
    : {};
}

export const rows: Rows = { load, differ, mergeDefaults: merge, judge, change: changeRows };
