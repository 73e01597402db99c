import type { Scope } from '../../engine/scope.js';
import * as phrases from '../../i18n/phrases.js';

import { nested } from '../../layout/nested/nested.js';
import { section } from '../../layout/section/section.js';
import type { FormNode } from '../../model/infer.js';
import { rankIn } from '../hints.js';
import { isRecord, listOf, orElse } from '../json.js';
import { Names } from '../names.js';
import type { Outcome, Part, Subject } from '../part.js';
import { decisionAt } from '../reading.js';

import { all, ANYTHING, facesOf, made, NOTHING, unionsOf } from '../schema/schema.js';
import type { Schema } from '../schema/schema.js';
import { phrased } from '../texts.js';
import { chooserOf } from './chooser.js';
import { entriesOf } from './entries.js';
import { fieldOf } from './field-of.js';
import { caseOf, forksIn, takesObjects } from './forks.js';
import type { Case } from './forks.js';
import { readLevel, showLevel, startOf } from './level.js';
import type { Level } from './level.js';
import { keysOfCases, slotsOf, variantOf } from './slots.js';
import { switched, together } from './switch.js';

/** The faces that tell of other keys. Where only branches do, a row may hold a value of any of them. */
function facesOfEntries({ faces, kind }: Subject): Schema[] {
  const branches = unionsOf(faces)
    .filter((it) => !kind.settled.includes(it))
    .flat()
    .filter(takesObjects)
    .map((it) => facesOf([it]));
  const tellsOfKeys = (it: Schema): unknown =>
    it.additionalProperties !== NOTHING && (it.additionalProperties ?? it.patternProperties);
  if (
    faces.some((it) => it.additionalProperties ?? it.patternProperties) ||
    !branches.flat().some(tellsOfKeys)
  )
    return faces;
  const anyOf = branches.flatMap((branch) => [
    ...all(branch, 'patternProperties').flatMap(Object.values<Schema>),
    all(branch, 'additionalProperties')[0] ?? ANYTHING,
  ]);
  const { source } = anyOf[0] as Schema;
  return [...faces, made({ additionalProperties: made({ anyOf }, source) })];
}

/** The nodes of a level, by the key or name that a layout knows them by. A conditional one follows its cause. */
function arrange(level: Level, { hints }: Subject): [string, FormNode][] {
  const { slots, choosers, entries } = level;
  const activeIn = (scope: Scope): Set<Case> | undefined => decisionAt(scope, level);
  const byHint = rankIn(listOf(hints['order']));
  const ranks = new Map<string, number>();
  const rankOf = ({ fork }: Case): number =>
    fork
      ? Math.max(
          rankOf(fork.within),
          ...fork.reads.map((key) => ranks.get(key) ?? 0),
          fork.reads.length ? 0 : slots.length,
        )
      : 0;

  const fields = slots.map((slot, at) => {
    const [outermost] = slot.cases as [Case];
    ranks.set(slot.key, outermost.fork ? rankOf(outermost) : at);
    const nodes = slot.variants.map((it) => it.part?.node);
    const isAlways = slot.variants.at(-1)?.cases.includes(level.base);
    const node = switched(isAlways ? nodes : [...nodes, undefined], (scope) =>
      variantOf(slot, activeIn(scope)),
    );
    return { id: slot.key, node, rank: ranks.get(slot.key) as number };
  });
  const selects = [...choosers].map(([{ within, cases }, { name, node }]) => ({
    id: name,
    node: within.fork
      ? switched([node, undefined], (scope) => (activeIn(scope)?.has(within) ? 0 : 1))
      : node,
    rank: rankOf(cases[0] as Case) - 0.5,
  }));
  const rows = entries ? [{ id: entries.name, node: entries.node, rank: slots.length + 1 }] : [];
  return [...fields, ...selects, ...rows]
    .sort((a, b) => byHint(a.id) - byHint(b.id) || a.rank - b.rank)
    .map(({ id, node }) => [id, node]);
}

/** An object, unless its schemas tell of no keys. */
export function objectPart(subject: Subject): Part | undefined {
  const { name, label, description, builder, nullable, accepts } = subject;
  const base = caseOf(subject.faces);
  const forks = forksIn(base, subject.kind.settled, builder);
  const cases = forks.flatMap((fork) => fork.cases);
  const naming = keysOfCases([base, ...cases]);

  const isInline = subject.inlineAt !== undefined;
  const isMap = !naming.size;
  const names = isInline ? subject.names : new Names();
  const slots = slotsOf(subject, base, naming, names);

  const list = isMap
    ? {
        name: isInline ? names.claim('entries') : name,
        label: isInline ? null : label,
        options: isInline ? {} : { description, ...subject.override },
      }
    : { name: names.claim('entries'), label: phrased(phrases.otherEntries), options: {} };
  const entries = entriesOf(subject, facesOfEntries(subject), new Set(naming.keys()), list);
  if (isMap && !entries) return undefined;

  const level: Level = {
    base,
    forks,
    slots,
    choosers: new Map(),
    entries: entries && { ...entries, name: list.name },
  };
  const start = startOf(level, subject.initial, true);
  level.choosers = new Map(
    forks
      .filter((fork) => fork.asks)
      .map((fork) => {
        const alternatives = fork.cases.map(({ branch }) => ({ branch }));
        return [
          fork,
          chooserOf(
            subject,
            names,
            { name: 'object', label: null },
            alternatives,
            fork.decide(start, start),
          ),
        ];
      }),
  );
  const arranged = arrange(level, subject);
  const nodes = arranged.map(([, node]) => node);
  const holder = isInline || isMap ? undefined : nested(name, nodes);

  return {
    node: holder
      ? section(label, [holder], { description, open: !subject.isRecursive, ...subject.override })
      : together(nodes),
    keys: [...naming.keys()],
    inline: isInline ? Object.fromEntries(arranged) : undefined,
    caption: isInline ? [subject.title, description] : undefined,
    holds: isRecord,
    show(stored, showing) {
      const values = showLevel(level, stored, showing);
      return holder ? { [name]: values } : values;
    },
    read(scope, stored, reader): Outcome {
      const field = holder && fieldOf(scope, name, holder);
      const outcome = readLevel(level, field?.scopes[0] ?? scope, stored, reader);
      const { value: object, edited, filled } = outcome;
      const isStored = isRecord(stored);
      // An object that holds nothing of the person's, and may not be so, is meant to be absent.
      const isEmptied = (): boolean =>
        !filled &&
        !accepts(object) &&
        Object.keys(object).every((key) => outcome.children?.has(key));
      const isPresent = edited
        ? (isStored || filled || Object.keys(object).length > 0) && !isEmptied()
        : isStored || (stored === undefined && reader.isNew && filled && accepts(object));
      const blank = nullable && !isInline ? null : undefined;
      const value = isPresent ? object : edited && stored !== undefined ? blank : stored;
      return {
        ...outcome,
        value,
        needed: orElse(value, blank === null && !accepts(object) ? null : object),
        filled: filled && value != null,
        // A schema with no `type` also takes an array, which these fields say nothing of.
        children: Array.isArray(value) ? undefined : outcome.children,
        field: field ?? (isMap ? outcome.field : undefined),
      };
    },
  };
}
