import { isRepeat } from '../engine/field.js';
import type { RepeatField } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import { own, ownAt, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Plan, RepeatMember } from '../model/plan.js';
import { addSecretsToRows, arrangeRows, keptIn } from './draft-secrets.js';

// A draft holds an edited list whole. The rows that it started from tell which of that was edited.

/** The lists of the record that some edits hold, outside any row. */
function listsIn(scope: Scope, edits: unknown): RepeatField[] {
  return scope.fields.flatMap((field) => {
    const inner = own(edits, field.node.name);
    if (!inner) return [];
    if (!isRepeat(field)) return field.scopes.flatMap((it) => listsIn(it, inner));
    return field.state.saved.value?.value == null ? [] : field;
  });
}

/** The saved rows of each edited list, by its path. */
export function savedRowsOf(root: Scope, edits: Data): Data {
  return Object.fromEntries(
    listsIn(root, edits).map(({ inputPath, member, state }) => [
      inputPath,
      toArray(state.saved.value?.input).map((row) => keptIn(member.plan as Plan, row)),
    ]),
  );
}

/** Makes edits over the rows that they began on, and takes today's record in as a refetch does. */
export function overSavedRows(root: Scope, edits: Data, savedRows: Data, edit: () => void): void {
  const merges = listsIn(root, edits).flatMap(({ path, inputPath, member, node, state, scope }) => {
    const rows = own(savedRows, inputPath);
    if (!Array.isArray(rows)) return [];
    const today = state.saved.value?.value;
    const edited = ownAt(edits, path);
    addSecretsToRows(member.plan as Plan, state.saved.value?.input, rows, edited);
    state.loadMember(member, rows);
    scope.state.startFrom({ ...scope.plan, members: [member] }, { [node.name]: rows });
    arrangeRows(state, member, edited);
    return () => node.rows.merge(state, member as RepeatMember, today, {});
  });
  edit();
  for (const merge of merges) merge();
}
