import { NodeState } from '../engine/node-state.js';
import { isObject, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Member, Plan } from '../model/plan.js';
import { storedFilesIn } from '../model/stored-file.js';
import { isKept, SAVED_AT, storable } from './draft-format.js';
import { toDraftJson } from './draft-json.js';

// A draft holds no password, and its rows have to get those of the record back.

/** The input of a level, without what a draft may not hold. */
export function keptIn(plan: Plan, input: unknown): Data {
  const kept: Data = {};
  for (const { node, key, plan: inside } of plan.members) {
    const value = own(input, key);
    if (inside) {
      const level = (it: unknown): Data => keptIn(inside, it);
      kept[key] = node.type === 'repeat' ? toArray(value).map(level) : level(value);
    } else if (node.type === 'control' && isKept(node)) {
      kept[key] = node.shape === 'files' ? storedFilesIn(value) : storable(value);
    }
  }
  return kept;
}

/** Copies the stored passwords of one row to what a draft has of it: as it was saved, and as edited. */
function addSecrets(plan: Plan, today: unknown, saved: unknown, edited: unknown): void {
  for (const { node, key, plan: inside } of plan.members) {
    const parts = [own(today, key), own(saved, key), own(edited, node.name)] as const;
    if (inside) (node.type === 'repeat' ? addSecretsToRows : addSecrets)(inside, ...parts);
    else if (node.type === 'control' && node.secret) {
      if (isObject(saved)) saved[key] = parts[0];
      if (isObject(edited)) edited[node.name] = parts[0];
    }
  }
}

/** A row with no key is told by all that it holds, so it is no saved one without its passwords. */
export function addSecretsToRows(
  plan: Plan,
  today: unknown,
  saved: unknown,
  edited: unknown,
): void {
  const byPlace = new Map(toArray(edited).map((row) => [own(row, SAVED_AT), row]));
  if (byPlace.has(undefined)) return;
  toArray(saved).forEach((row, at) => {
    const stored = toArray(today)[at];
    if (stored && toDraftJson(keptIn(plan, stored)) === toDraftJson(row))
      addSecrets(plan, stored, row, byPlace.get(at));
  });
}

/** Puts the saved rows in the order of the edited ones, so that none is taken for another. */
export function arrangeRows(state: NodeState, { node, plan }: Member, edited: unknown): void {
  if (!plan || edited === undefined) return;
  const levels = toArray(edited);
  if (node.type === 'repeat') {
    if (levels.some((row) => own(row, SAVED_AT) === undefined)) return;
    const free = new Map<unknown, NodeState>(state.rows.value.entries());
    const take = (at: unknown): NodeState => {
      const row = free.get(at) ?? new NodeState();
      free.delete(at);
      return row;
    };
    state.setRows(levels.map((row) => take(own(row, SAVED_AT))));
  }
  (node.type === 'repeat' ? state.rows.value : [state]).forEach((level, at) => {
    for (const it of plan.members)
      arrangeRows(level.child(it.key), it, own(levels[at], it.node.name));
  });
}
