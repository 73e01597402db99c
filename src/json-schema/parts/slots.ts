import { labelFrom } from '../../i18n/label-from.js';
import { addTo, equal, own } from '../../model/data.js';
import { comparableText } from '../../model/json-text.js';
import type { Names } from '../names.js';
import { inside } from '../part.js';
import type { Part, Site, Subject } from '../part.js';
import { all, annotation, declaredKeys, facesOf, NOTHING, unionsOf } from '../schema/schema.js';
import type { Schema } from '../schema/schema.js';
import { listedValues } from '../schema/shape.js';
import { casesAround, keysIn, propertyIn } from './forks.js';
import type { Case } from './forks.js';

/** One key of an object. It shows the first variant that has a case which applies. */
export interface Slot {
  key: string;
  /** That of its fields. */
  name: string;
  variants: { cases: Case[]; part: Part | undefined }[];
  /** The cases that name it, the outermost first. */
  cases: Case[];
}

export function variantOf({ variants }: Slot, active: ReadonlySet<Case> | undefined): number {
  const index = variants.findIndex(({ cases }) => cases.some((it) => active?.has(it)));
  return index < 0 ? variants.length : index;
}

export function partIn(slot: Slot, active: ReadonlySet<Case>): Part | undefined {
  return slot.variants[variantOf(slot, active)]?.part;
}

/** The schemas that some faces have for a key which they do not name. */
function unnamedIn(faces: readonly Schema[], key: string): Schema[] {
  return faces.flatMap(({ properties, patternProperties = {}, additionalProperties }) => {
    const matching = Object.entries(patternProperties).filter(([it]) =>
      new RegExp(it, 'u').test(key),
    );
    if (matching.length || own(properties, key)) return matching.map(([, schema]) => schema);
    return additionalProperties ?? [];
  });
}

/** Whether more schemas call for another control. Where they only restrict it, what is typed stays. */
function reshapes(more: readonly Schema[], known: readonly Schema[]): boolean {
  const [added, faces] = [facesOf(more), facesOf(known)];
  const keys = new Set(declaredKeys(faces));
  const brings = (keyword: keyof Schema): boolean =>
    all(added, keyword).length > 0 && !all(faces, keyword).length;
  return (
    added.includes(NOTHING) ||
    Number(listedValues(added)?.length) > 1 ||
    unionsOf(added).length > 0 ||
    (all(added, 'type').length > 0 &&
      !listedValues(faces) &&
      !all(faces, 'type').some((it) => it.length < 2)) ||
    (['items', 'prefixItems', 'format'] as const).some(brings) ||
    declaredKeys(added).some((key) => !keys.has(key)) ||
    !equal(annotation([...added, ...faces], 'default'), annotation(faces, 'default'))
  );
}

/** The sets of schemas that a key may have, each with the cases in which it has them. */
function variantsOf(key: string, naming: readonly Case[]): { cases: Case[]; schemas: Schema[] }[] {
  const declaring = naming.filter(({ keyed }) => propertyIn(keyed, key).length);
  const variants = new Map<string, { cases: Case[]; schemas: Schema[] }>();
  const innermostFirst = (declaring.length ? declaring : naming)
    .map(casesAround)
    .sort((a, b) => b.length - a.length);
  for (const around of innermostFirst) {
    const [more = [], ...outer] = around.map(({ keyed }) => propertyIn(keyed, key));
    const known = outer.flat();
    // The field that decides must not be swapped while it is typed into.
    if (
      known.length &&
      (around.some(({ fork }) => fork?.reads.includes(key)) || !reshapes(more, known))
    )
      continue;
    const schemas = [...more, ...known, ...around.flatMap(({ keyed }) => unnamedIn(keyed, key))];
    // Branches that say the same of a key share its field.
    const sources = schemas.map((it) => [
      it === NOTHING,
      it.source,
      it.oneOf?.map((branch) => branch.enum),
    ]);
    const id = innermostFirst.length > 1 ? comparableText(sources) : '';
    const variant = variants.get(id) ?? { cases: [], schemas };
    variants.set(id, variant);
    variant.cases.push(around[0] as Case);
  }
  return [...variants.values()];
}

/** The cases that name each key of an object. */
export function keysOfCases(cases: readonly Case[]): Map<string, Case[]> {
  const naming = new Map<string, Case[]>();
  for (const it of cases) {
    for (const key of new Set(keysIn(it))) addTo(naming, key, it);
  }
  return naming;
}

/** The titles that several keys have from one definition, and that so tell none of them. */
function sharedTitles({ keyed }: Case, keys: readonly string[]): Set<string> {
  const byTitle = new Map<unknown, string[]>();
  for (const key of keys) {
    const schemas = propertyIn(keyed, key);
    const title = annotation(
      facesOf([...all(schemas, 'allOf'), ...unionsOf(schemas)].flat()),
      'title',
    );
    if (title) addTo(byTitle, title, key);
  }
  return new Set([...byTitle.values()].filter((it) => it.length > 1).flat());
}

function needOf(
  key: string,
  cases: readonly Case[],
  naming: readonly Case[],
  object: Subject,
): Site['need'] {
  if (!cases.every((it) => casesAround(it).some(({ required }) => required.has(key))))
    return naming.some(({ required }) => required.has(key)) ? 'sometimes' : 'never';
  const isThere = object.need === 'always' && (!object.nullable || object.inlineAt !== undefined);
  return isThere ? 'always' : 'present';
}

export function slotsOf(
  subject: Subject,
  base: Case,
  naming: ReadonlyMap<string, Case[]>,
  names: Names,
): Slot[] {
  const { builder, inlineAt = subject.path } = subject;
  const keys = [...naming.keys()];
  const nameOfKey = names.forKeys(keys);
  const patterns = all(base.keyed, 'patternProperties').flatMap(Object.keys);
  builder.spend([...naming.values()].flat().length * (base.keyed.length + patterns.length));
  const alike = sharedTitles(base, keys);

  return [...naming].map(([key, named], at) => ({
    key,
    name: nameOfKey[at] as string,
    cases: named,
    variants: variantsOf(key, named).map(({ cases, schemas }) => {
      const site = inside(subject, {
        names,
        name: nameOfKey[at] as string,
        path: inlineAt ? `${inlineAt}.${key}` : key,
        label: subject.labelOfKey?.(key) ?? (labelFrom(key) || JSON.stringify(key)),
        ownLabel: alike.has(key),
        ui: own(subject.ui, key),
        need: needOf(key, cases, named, subject),
        initial: own(subject.initial, key),
      });
      return { cases, part: builder.partOf(schemas, site) };
    }),
  }));
}
