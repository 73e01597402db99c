import { comparableText } from '../../model/json-text.js';
import { isOfType, listOf, stringOf, typeOf } from '../json.js';
import { all, annotation, facesOf, NOTHING, unionsOf } from './schema.js';
import type { Schema } from './schema.js';

/** One of the values that a schema lists. */
export interface Choice {
  value: unknown;
  title?: string | undefined;
}

/** One kind of value that a schema takes, and that one control or group can hold. */
export interface Kind {
  /** The schemas of its place, with the branches that lead to it. */
  schemas: readonly Schema[];
  /** The unions that those branches are from. */
  settled: readonly Schema[][];
  /** A JSON type, `choice` for listed values, or `any`. */
  type: string;
  /** The values of a `choice`. For another type they are suggestions. */
  choices: Choice[];
}

export interface Shape {
  /** None if the schema takes nothing. */
  kinds: Kind[];
  nullable: boolean;
}

const KEYWORDS_OF_TYPE: Record<string, (keyof Schema)[]> = {
  object: ['properties', 'additionalProperties', 'patternProperties', 'required'],
  array: ['items', 'prefixItems'],
  string: ['minLength', 'maxLength', 'pattern', 'format'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
};

function declaredTypes(faces: readonly Schema[]): string[] | undefined {
  const lists = all(faces, 'type');
  const isInAll = (type: string): boolean =>
    lists.every((list) => list.some((it) => isOfType(type, it)));
  return lists.length ? [...new Set(lists.flat())].filter(isInAll) : undefined;
}

/** A schema with no `type` takes anything, but its keywords tell what is meant. */
function impliedTypes(faces: readonly Schema[]): string[] {
  const types = Object.entries(KEYWORDS_OF_TYPE).flatMap(([type, keywords]) =>
    keywords.some((keyword) => all(faces, keyword).length) ? type : [],
  );
  // This format checks nothing, and JSON would show the password.
  return !types.length && annotation(faces, 'format') === 'password' ? ['string'] : types;
}

/** The values that the faces allow, if they list any. */
export function listedValues(faces: readonly Schema[]): unknown[] | undefined {
  const [first, ...others] = all(faces, 'enum');
  const sets = others.map((list) => new Set(list.map(comparableText)));
  return first?.filter((value) => sets.every((set) => set.has(comparableText(value))));
}

/** Whether a union only adds to an object or a list, which stays one field. */
function isRefinement(union: Schema[], faces: Schema[], declared: string[] | undefined): boolean {
  const [type, ...others] = (declared ?? impliedTypes(faces)).filter((it) => it !== 'null');
  if (others.length) return false;
  if (type === 'array') return all(faces, 'items').length > 0;
  return (
    type === 'object' &&
    (!!declared ||
      !all(facesOf(union), 'type')
        .flat()
        .some((it) => it !== type))
  );
}

function split(
  schemas: readonly Schema[],
  settled: readonly Schema[][],
  spend: (steps: number) => void,
): Kind[] {
  const faces = facesOf(schemas);
  spend(all(faces, 'enum').reduce((sum, list) => sum + list.length, faces.length));
  if (faces.includes(NOTHING)) return [];
  const declared = declaredTypes(faces);
  const values = listedValues(faces);
  const title = settled.length
    ? stringOf(annotation(facesOf(schemas.slice(-1)), 'title'))
    : undefined;
  const kind = (type: string, ...choices: Choice[]): Kind => ({ schemas, settled, type, choices });

  const union = unionsOf(faces).find(
    (it) => !settled.includes(it) && !isRefinement(it, faces, declared),
  );
  if (union && !(values && union.some((branch) => !branch.enum)))
    return union.flatMap((branch) => split([...schemas, branch], [...settled, union], spend));
  if (values) {
    const names = listOf(annotation(faces, 'enumNames'));
    const choices = values
      .map((value, at) => ({
        value,
        title: stringOf(names[at]) ?? (values.length > 1 ? undefined : title),
      }))
      .filter(({ value }) => declared?.some((it) => isOfType(typeOf(value), it)) ?? true);
    return choices.length ? [{ ...kind('choice'), choices }] : [];
  }
  const implied = impliedTypes(faces);
  return (declared ?? (implied.length ? implied : ['any'])).map((type) =>
    type === 'null' ? kind('choice', { value: null, title }) : kind(type),
  );
}

/** The fewest kinds that hold all that some schemas take together. */
export function shapeOf(schemas: readonly Schema[], spend: (steps: number) => void): Shape {
  const found = split(schemas, [], spend);
  const whole = (type: string, choices: Choice[] = []): Kind => ({
    schemas,
    settled: [],
    type,
    choices,
  });
  const ofType = (...types: string[]): Kind[] => found.filter((it) => types.includes(it.type));
  const listed = found.flatMap((it) => it.choices);
  const nullable = listed.some(({ value }) => value === null);
  if (ofType('any').length) return { kinds: [whole('any')], nullable: false };

  // One input takes any text, or any number, whichever branch that is for.
  const typed = [ofType('string'), ofType('number', 'integer')].flatMap(([first, ...more]) => {
    if (!first) return [];
    const type = more.find((it) => it.type === 'number')?.type ?? first.type;
    const choices = listed.filter(({ value }) => isOfType(typeOf(value), type));
    return { ...(more.length ? whole(type) : first), choices };
  });
  const suggested = new Set(typed.flatMap((it) => it.choices));
  const flags = ofType('boolean').slice(0, 1);
  const choices = listed.filter((it) => !suggested.has(it));
  const isChoice = choices.some(({ value }) => value !== null);
  if (isChoice && flags.pop()) choices.unshift({ value: true }, { value: false });

  const containers = ofType('object', 'array');
  const rank = ({ type }: Kind): number => found.findIndex((it) => it.type === type);
  const kinds = [
    ...typed,
    ...flags,
    ...containers,
    ...(isChoice ? [whole('choice', choices)] : []),
  ];
  if (!kinds.length && nullable) return { kinds: [whole('choice', choices.slice(0, 1))], nullable };
  // Objects share one group, in which the fields of their branches come and go.
  const areObjects = kinds.length > 1 && kinds.every((it) => it.type === 'object');
  return {
    kinds: areObjects ? [whole('object')] : kinds.sort((a, b) => rank(a) - rank(b)),
    nullable,
  };
}
