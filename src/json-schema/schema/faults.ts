import { own } from '../../model/data.js';
import { comparableText } from '../../model/json-text.js';
import { keysOf, listOf } from '../json.js';
import type { Checker } from './checker.js';
import { NOTHING } from './schema.js';
import type { Schema } from './schema.js';

/** One thing that a schema has against a document. */
export interface Fault {
  /** The keys that lead to the value. For `required`, to where it is missing. */
  path: string[];
  /** Beside those of JSON Schema: `false`, `several` for a `oneOf`, and `unchecked`. */
  keyword: string;
  schema: Schema;
  /** It is about the last key of the path, and not its value. */
  ofKey?: boolean;
}

/** Tells which schema to hold a value against, where it fits no branch of a union. */
export type Blame = (union: Schema[], path: string[]) => Schema | undefined;

/** Such an error only announces those that follow. */
function announces(keyword: string): boolean {
  return (
    /^(allOf|if|dependentSchemas|propertyNames|(?!min|max)\w*(properties|items))$/i.test(keyword) &&
    keyword !== 'uniqueItems'
  );
}

/** What fails inside these is no fault by itself. */
const TRIES = /^(anyOf|oneOf|contains)$/;
const HAS_SEVERAL = /^(allOf|prefixItems|properties|patternProperties|dependentSchemas)$/;

/** The schema whose keyword failed, unless that was only tried. */
function sourceOf(root: Schema, location: string): Pick<Fault, 'schema' | 'ofKey'> | undefined {
  const steps = keysOf(location);
  let schema: unknown = root;
  let ofKey = false;
  while (steps.length > 1) {
    const keyword = steps.shift() as string;
    if (TRIES.test(keyword)) return undefined;
    ofKey ||= keyword === 'propertyNames';
    schema = own(schema, keyword);
    if (HAS_SEVERAL.test(keyword)) schema = own(schema, steps.shift() as string);
  }
  return { schema: schema as Schema, ofKey };
}

/** Moves a fault of an object or a list to the parts that cause it. */
function narrowed(fault: Fault, value: unknown): Fault[] {
  const { keyword, schema, path } = fault;
  const at = (key: string | number, as = keyword): Fault => ({
    ...fault,
    keyword: as,
    path: [...path, `${key}`],
  });
  if (schema === NOTHING) return [{ ...fault, keyword: 'false' }];
  if (keyword === 'required')
    return (schema.required as string[]).flatMap((key) =>
      own(value, key) === undefined ? at(key) : [],
    );
  if (keyword === 'uniqueItems') {
    const seen = new Set<string>();
    const isRepeated = (text: string): boolean => seen.size === seen.add(text).size;
    return listOf(value).flatMap((item, index) =>
      isRepeated(comparableText(item)) ? at(index) : [],
    );
  }
  const forbidden = keyword === 'not' && !schema.not?.properties && schema.not?.required?.at(-1);
  return [forbidden && own(value, forbidden) !== undefined ? at(forbidden, 'false') : fault];
}

/** All that a schema has against a value. Of a union, only one branch has a say. */
export function faultsOf(
  checker: Checker,
  root: Schema,
  whole: unknown,
  blame: Blame,
  outer: string[] = [],
): Fault[] {
  const errors = checker.errorsOf(root, whole);
  if (!errors) return [{ path: [], keyword: 'unchecked', schema: root }];
  const seen = new Set<string>();
  // A key counts as unevaluated once the schema that names it fails, and is then not at fault.
  const causes = errors.filter((it) => !/\/unevaluated\w+(\/not)?$/.test(it.keywordLocation));
  const hasCause = causes.some(({ keyword }) => !announces(keyword));
  return (hasCause ? causes : errors).flatMap(({ keyword, keywordLocation, instanceLocation }) => {
    const id = `${keywordLocation} ${instanceLocation}`;
    if (announces(keyword) || seen.has(id)) return [];
    seen.add(id);
    const source = sourceOf(root, keywordLocation);
    if (!source) return [];
    const keys = keysOf(instanceLocation);
    const value = keys.reduce(own, whole);
    const fault = { ...source, keyword, path: [...outer, ...keys] };
    if ((keyword !== 'anyOf' && keyword !== 'oneOf') || source.ofKey) return narrowed(fault, value);
    const union = source.schema[keyword] as Schema[];
    const branch = blame(union, fault.path) ?? union[checker.closestOf(union)(value)];
    const inner = faultsOf(checker, branch as Schema, value, blame, fault.path);
    return inner.length ? inner : { ...fault, keyword: 'several' };
  });
}
