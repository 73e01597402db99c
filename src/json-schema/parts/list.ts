import * as phrases from '../../i18n/phrases.js';
import { own } from '../../model/data.js';
import { comparableText } from '../../model/json-text.js';
import { listOf, orElse } from '../json.js';
import { Names } from '../names.js';
import { inside } from '../part.js';
import type { Outcome, Part, Subject } from '../part.js';
import { all } from '../schema/schema.js';
import { phrased } from '../texts.js';
import { rowsOf } from './rows.js';

/** The name of the one field in a row of plain values. */
export const ROW_VALUE = 'value';

/** A list that has to be long still starts with no more blank rows than this. */
const MOST_STARTERS = 10;

function idOf(row: unknown): string | undefined {
  const id = ['id', '_id', 'uuid', 'pk'].map((key) => own(row, key)).find((it) => it != null);
  return id === undefined ? id : comparableText(id);
}

/** An array whose items have one schema. */
export function listPart(subject: Subject): Part | undefined {
  const { name, path, label, faces, hints, nullable, accepts, builder, description } = subject;
  const max = Math.floor(Math.max(0, Math.min(...all(faces, 'maxItems'))));
  const isNeeded = subject.need === 'always' && !nullable;
  const min = isNeeded ? Math.min(Math.ceil(Math.max(0, ...all(faces, 'minItems'))), max) : 0;
  const starters = Array.from({ length: Math.min(min, MOST_STARTERS) });
  const rowsFor = (stored: unknown): unknown[] =>
    stored === undefined ? starters : listOf(stored);
  const initial = rowsFor(subject.initial);

  const names = new Names();
  const item = builder.partOf(
    all(faces, 'items'),
    inside(subject, {
      names,
      name: ROW_VALUE,
      path: `${path}.${ROW_VALUE}`,
      inlineAt: path,
      isInLine: true,
      label,
      ui: own(subject.ui, 'items'),
      need: 'always',
      copies: subject.copies * Math.max(1, initial.length),
    }),
  );
  if (!item) return undefined;
  const rows = rowsOf(
    {
      ...{ name, label, names, idOf },
      lock: subject.lock,
      options: {
        description,
        min,
        max,
        sortable: hints['orderable'] !== false,
        ...subject.override,
      },
      nodes: [item.node],
      valueKey: item.inline ? undefined : ROW_VALUE,
      isLine: !!item.control,
      show: item.show,
      read: item.read,
    },
    initial,
  );
  const blank = [[], nullable ? null : undefined].find(accepts);

  return {
    node: rows.node,
    holds: Array.isArray,
    show: (stored, showing) => ({ [name]: rows.show(rowsFor(stored), showing) }),
    read(scope, stored, reader): Outcome {
      const { field, edited, rows: found = [] } = rows.read(scope, rowsFor(stored), reader);
      const list = found.map(({ outcome }) => orElse(outcome.needed, null));
      const value = list.length ? list : edited ? blank : stored;
      return {
        ...{ field, value, edited },
        needed: orElse(value, orElse(blank, [])),
        filled: list.length > 0,
        children: new Map(
          found.map(({ outcome }, at) => [
            `${at}`,
            { ...outcome, label: phrased(phrases.row, { number: at + 1 }) },
          ]),
        ),
        requires: () => true,
      };
    },
  };
}
