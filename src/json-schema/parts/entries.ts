import type { Field } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import { own } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import type { FormNode } from '../../model/infer.js';
import type { RepeatOptions } from '../../model/options.js';
import { listOf, recordOf } from '../json.js';
import { Names } from '../names.js';
import { inside } from '../part.js';
import type { Outcome, Part, Reader, Showing, Site, Subject } from '../part.js';
import { decisionAt } from '../reading.js';
import { all, ANYTHING, made, NOTHING } from '../schema/schema.js';
import type { Schema } from '../schema/schema.js';
import { phrased } from '../texts.js';
import { missing } from '../wording.js';
import { ROW_VALUE } from './list.js';
import { rowsOf } from './rows.js';
import { carried, switched } from './switch.js';

const ROW_KEY = 'key';

type Entry = [key: string, value: unknown];

export interface EntriesOutcome {
  field: Field;
  edited: boolean;
  issues: NonNullable<Outcome['issues']>;
  /** With the stored key that each began as. Absent while they are not the person's to change. */
  rows?: { from: unknown; key: string; outcome: Outcome }[];
}

/** The keys of an object that have no field of their own, as rows of a key and a value. */
export interface Entries {
  node: FormNode;
  show(stored: unknown, showing: Showing): Data[];
  read(scope: Scope, stored: unknown, reader: Reader): EntriesOutcome;
}

/** The schemas for the keys that match a pattern, and last for the others. */
function valueSchemas(faces: readonly Schema[]): [pattern: RegExp, schemas: Schema[]][] {
  const patterns = all(faces, 'patternProperties').flatMap(Object.entries<Schema>);
  const others = [...all(faces, 'additionalProperties'), ...all(faces, 'unevaluatedProperties')];
  return [
    ...patterns.map(([pattern, schema]): [RegExp, Schema[]] => [
      new RegExp(pattern, 'u'),
      [schema],
    ]),
    [/^/, others.length || !patterns.length ? others : [ANYTHING]],
  ];
}

/** Gives nothing where the faces say nothing of other keys, or forbid them. */
export function entriesOf(
  subject: Subject,
  faces: readonly Schema[],
  declared: ReadonlySet<string>,
  list: { name: string; label: Text; options: RepeatOptions },
): Entries | undefined {
  const { builder, inlineAt: path = subject.path, lock } = subject;
  const names = new Names();
  const siteOf = (name: string, phrase: Phrase, isInLine: boolean): Site =>
    inside(subject, {
      ...{ names, name, isInLine },
      label: phrased(phrase),
      placeholder: isInLine ? phrased(phrase) : undefined,
      path: path ? `${path}.${name}` : name,
      need: 'always',
      ui: undefined,
    });
  const offered = valueSchemas(faces).filter(
    ([, schemas]) => schemas.length && !schemas.includes(NOTHING),
  );
  const kinds = offered.flatMap(([pattern, schemas]) => {
    const site = siteOf(ROW_VALUE, phrases.entryValue, offered.length === 1);
    const ui = own(subject.ui, 'additionalProperties');
    const part = builder.partOf(schemas, { ...site, ui, isEntry: true });
    return part ? { pattern, part } : [];
  });
  const isLine = offered.length === 1 && !!kinds[0]?.part.control;
  const keySchemas = [made({ type: ['string'] }), ...all(faces, 'propertyNames')];
  const keyPart = kinds[0] && builder.partOf(keySchemas, siteOf(ROW_KEY, phrases.entryKey, isLine));
  if (!keyPart) return undefined;

  const indexFor = (key: unknown): number =>
    key === undefined
      ? 0
      : Math.max(
          0,
          kinds.findIndex(({ pattern }) => pattern.test(key as string)),
        );
  const partFor = (key: unknown): Part => kinds[indexFor(key)]?.part as Part;
  const entriesIn = (stored: unknown): Entry[] =>
    Object.entries(recordOf(stored)).filter(([key]) => !declared.has(key));

  const rows = rowsOf(
    {
      ...list,
      ...{ names, lock },
      nodes: [
        keyPart.node,
        switched(
          kinds.map((it) => it.part.node),
          (row) => Number(decisionAt(row, kinds)),
        ),
      ],
      isLine,
      idOf: (entry) => (entry as Entry)[0],
      show(entry, showing) {
        const [key, value] = entry as Entry;
        return { ...keyPart.show(key, showing), ...partFor(key).show(value, showing) };
      },
      read(row, entry, reader) {
        const [from, stored] = listOf(entry);
        const key = keyPart.read(row, from, reader);
        const { part } = kinds[reader.decide(row, kinds, () => indexFor(key.needed))] as {
          part: Part;
        };
        const value = part.read(row, carried(stored, partFor(from), part), reader);
        return { ...value, key, edited: key.edited || value.edited };
      },
    },
    entriesIn(subject.initial),
  );

  return {
    node: rows.node,
    show: (stored, showing) => rows.show(entriesIn(stored), showing),
    read(scope, stored, reader) {
      const { field, edited, rows: found } = rows.read(scope, entriesIn(stored), reader);
      const taken = new Set(declared);
      // Of two rows with one key, the one that had it first keeps it.
      const ordered = found?.toSorted(
        (a, b) => Number(a.outcome.key?.edited) - Number(b.outcome.key?.edited),
      );
      const issues: EntriesOutcome['issues'] = [];
      const usable = ordered?.flatMap(({ stored: entry, outcome }) => {
        const { needed: key, field: keyField } = outcome.key as Outcome;
        if (typeof key === 'string' && taken.size < taken.add(key).size)
          return { from: listOf(entry)[0], key, outcome: { ...outcome, label: key } };
        const phrase = declared.has(key as string) ? phrases.keyNotAllowed : phrases.unique;
        issues.push([keyField, key === undefined ? missing(keyField) : { phrase }]);
        return [];
      });
      return { field, edited, issues, rows: usable };
    },
  };
}
