import type { Data } from '../model/data.js';
import { inBlocks } from './blocks.js';
import { isControl, isRepeat } from './field.js';
import type { Field } from './field.js';
import type { Scope } from './scope.js';
import type { Computed } from './signals.js';
import { drafted, draftOf, gatherField } from './values.js';

/** A `nested` or a `repeat` has no value here, because its levels have blocks of their own. */
type Entry = { field: Field; value: unknown };

const blocksOf = new WeakMap<Scope, Computed<Entry[]>[]>();

function readEntries(fields: Field[]): Entry[] {
  return fields.map((field) => ({
    field,
    value: isControl(field) ? gatherField(field, drafted) : undefined,
  }));
}

function gatherLevel(scope: Scope): Data {
  const blocks = blocksOf.get(scope) ?? inBlocks(scope.fields, readEntries);
  blocksOf.set(scope, blocks);
  const values: Data = {};
  for (const block of blocks) {
    for (const { field, value } of block.get()) {
      if (value !== undefined) values[field.node.name] = value;
      else if (field.member.plan && field.visible) {
        const levels = field.scopes.map(gatherLevel);
        values[field.node.name] = isRepeat(field) ? levels : levels[0];
      }
    }
  }
  return values;
}

/**
 * As `draftOf`, for whoever asks after every change: only the fields near a change are read again.
 * The objects are new each time, because an app may keep or change them.
 */
export function liveDraftOf(root: Scope): Data {
  return root.form.adapter ? draftOf(root) : gatherLevel(root);
}
