import { own } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { comparableText } from '../../model/json-text.js';
import type { Builder } from '../part.js';
import {
  all,
  annotation,
  declaredKeys,
  facesOf,
  made,
  NOTHING,
  unionsOf,
} from '../schema/schema.js';
import type { Schema } from '../schema/schema.js';
import { listedValues } from '../schema/shape.js';

/** Schemas that apply to an object together: always, or while a fork has chosen them. */
export interface Case {
  faces: Schema[];
  /** Those of them that tell of keys. */
  keyed: Schema[];
  required: Set<string>;
  fork?: Fork;
  /** The schema that it is the case of. */
  branch: Schema | undefined;
}

/** An `if`, a dependency or a union. At most one of its cases applies. */
export interface Fork {
  within: Case;
  cases: Case[];
  /** The keys that decide. */
  reads: string[];
  /** The index of the case for a value. `start` is what the object began as. */
  decide(value: Data, start: Data): number;
  union?: Schema[];
  /** No key tells the branches apart, so the person has to. */
  asks?: boolean;
  /** What an object lacks for which no case applies. */
  lack?: Schema;
}

export function caseOf(faces: Schema[], branch?: Schema): Case {
  const keyed = faces.filter(
    (it) => it.properties ?? it.patternProperties ?? it.additionalProperties,
  );
  return { faces, keyed, required: new Set(all(faces, 'required').flat()), branch };
}

export function keysIn({ keyed, required }: Case): string[] {
  return [...declaredKeys(keyed), ...required];
}

export function propertyIn(faces: readonly Schema[], key: string): Schema[] {
  return faces.flatMap((face) => (own(face.properties, key) as Schema | undefined) ?? []);
}

export function takesObjects(branch: Schema): boolean {
  const faces = facesOf([branch]);
  return !faces.includes(NOTHING) && all(faces, 'type').every((types) => types.includes('object'));
}

/** The values of a key in each case, if they tell the cases apart. */
function tagsOf(cases: readonly Case[], key: string): unknown[][] | undefined {
  const tags = cases.map(({ faces }) => listedValues(facesOf(propertyIn(faces, key))) ?? []);
  const areDistinct = new Set(tags.flat().map(comparableText)).size === tags.flat().length;
  return areDistinct && tags.every((it) => it.length) ? tags : undefined;
}

/** Gives the case around a fork the field for its key, which offers the values of every case. */
function addTag({ cases, within }: Fork, key: string, tags: unknown[][]): void {
  const shared = (keyword: string): unknown => {
    const [first, ...others] = cases.map(({ faces }) =>
      annotation(facesOf(propertyIn(faces, key)), keyword),
    );
    return others.every((it) => it === first) ? first : undefined;
  };
  const oneOf = cases.map(({ faces }, at) =>
    made({ enum: tags[at] }, { title: annotation(faces, 'title') }),
  );
  const isListed = listedValues(facesOf(propertyIn(within.keyed, key)));
  const source = { title: shared('title'), description: shared('description') };
  within.keyed.push(made({ properties: { [key]: made(isListed ? {} : { oneOf }, source) } }));
  if (cases.every(({ required }) => required.has(key))) within.required.add(key);
}

function unionFork(fork: Fork, { checker, spend }: Builder): Fork {
  const { cases, within } = fork;
  if (cases.length < 2) return fork;
  const closest = checker.closestOf(cases.map((it) => it.branch as Schema));
  for (const key of declaredKeys((cases[0] as Case).faces)) {
    spend(cases.length);
    const tags = tagsOf(cases, key);
    if (!tags) continue;
    const indexes = new Map(
      tags.flatMap((values, at) => values.map((it) => [comparableText(it), at])),
    );
    const known = new Set(keysIn(within));
    const ownKeys = cases.flatMap(keysIn).filter((it) => !known.has(it));
    addTag(fork, key, tags);
    return {
      ...fork,
      reads: [key],
      lack: made({ required: [key], properties: { [key]: made({ enum: tags.flat() }) } }),
      decide(value, start) {
        if (own(value, key) !== undefined) return indexes.get(comparableText(value[key])) ?? -1;
        // A stored object may do without the key, and its other keys still have to show.
        const isTold =
          own(start, key) === undefined && ownKeys.some((it) => own(start, it) !== undefined);
        return isTold ? closest(start) : -1;
      },
    };
  }
  return { ...fork, asks: true, decide: (_, start) => closest(start) };
}

/** The forks in a case, each followed by those in its own cases. */
export function forksIn(within: Case, settled: readonly Schema[][], builder: Builder): Fork[] {
  const forkOf = (
    branches: readonly (Schema | undefined)[],
    reads: string[],
    decide: Fork['decide'],
  ): Fork => {
    const cases = branches.map((branch) => caseOf(facesOf(branch ? [branch] : []), branch));
    for (const { faces } of cases) builder.spend(faces.length + 1);
    return { within, cases, reads, decide };
  };

  const conditions = within.faces.flatMap((face) => {
    const dependent = Object.entries(face.dependentSchemas ?? {}).map(([key, schema]) =>
      forkOf([schema], [key], (value) => (own(value, key) === undefined ? -1 : 0)),
    );
    const test = face.if;
    if (!test) return dependent;
    const decide = (value: Data): number => (builder.checker.accepts(test, value) ? 0 : 1);
    return [...dependent, forkOf([face.then, face.else], keysIn(caseOf(facesOf([test]))), decide)];
  });
  const unions = unionsOf(within.faces)
    .filter((union) => !settled.includes(union))
    .map((union) =>
      unionFork({ ...forkOf(union.filter(takesObjects), [], () => 0), union }, builder),
    );

  return [...unions, ...conditions].flatMap((fork) => {
    for (const it of fork.cases) it.fork = fork;
    const forks = [fork, ...fork.cases.flatMap((it) => forksIn(it, settled, builder))];
    if (!fork.asks) return forks;
    // Branches that only restrict the fields which are there leave nothing to choose.
    const known = new Set(casesAround(within).flatMap(keysIn));
    return forks.some(({ cases }) => cases.flatMap(keysIn).some((key) => !known.has(key)))
      ? forks
      : [];
  });
}

/** A case, and those that it applies within. */
export function casesAround(inner: Case): Case[] {
  return inner.fork ? [inner, ...casesAround(inner.fork.within)] : [inner];
}

/** The cases that apply, given the choice at each fork that is reached. */
export function activeCases(
  base: Case,
  forks: readonly Fork[],
  choose: (fork: Fork) => number,
): Set<Case> {
  const active = new Set([base]);
  for (const fork of forks) {
    const chosen = active.has(fork.within) && fork.cases[choose(fork)];
    if (chosen) active.add(chosen);
  }
  return active;
}
