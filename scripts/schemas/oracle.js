// What a form is held against: ajv's verdict, and the document that it was given.
import Ajv from 'ajv';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';

const isObject = (value) => typeof value === 'object' && value !== null;
export const isRecord = (value) => isObject(value) && !Array.isArray(value);
export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A copy with its keys in one order. */
export function sorted(value) {
  if (!isRecord(value)) return Array.isArray(value) ? value.map(sorted) : value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, sorted(value[key])]),
  );
}

/** Gives ajv's test of a document. Of a schema that names no draft, the first that compiles it. */
export function ajvFor(schema) {
  const { $schema = '', ...rest } = schema;
  const named = Object.entries({ '04': Ajv04, 2019: Ajv2019, 2020: Ajv2020 }).find(([draft]) =>
    $schema.includes(draft),
  );
  const failures = [];
  for (const Draft of named ? [named[1]] : [Ajv, Ajv2020, Ajv04]) {
    const ajv = new Draft({
      ...{ strict: false, logger: false, meta: false, validateSchema: false },
      ...{ ownProperties: true, multipleOfPrecision: 9 },
    });
    try {
      const test = addFormats(ajv).compile(isObject(schema) ? rest : schema);
      return (document) => document !== undefined && test(document);
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}

function defaultsIn(schema) {
  if (!isObject(schema)) return [];
  const own = Object.hasOwn(schema, 'default') ? [schema.default] : [];
  return own.concat(Object.values(schema).flatMap(defaultsIn));
}

/** Whether a document is another, in the same order, with at most defaults of the schema added. */
export function keeps(stored, submitted, schema, defaults = defaultsIn(schema)) {
  if (!isObject(stored) || !isObject(submitted)) return stored === submitted;
  const keys = Object.keys(stored);
  const added = Object.keys(submitted).filter((key) => !Object.hasOwn(stored, key));
  const kept = Object.keys(submitted).filter((key) => Object.hasOwn(stored, key));
  return (
    Array.isArray(stored) === Array.isArray(submitted) &&
    same(keys, kept) &&
    keys.every((key) => keeps(stored[key], submitted[key], schema, defaults)) &&
    added.every(
      (key) =>
        isRecord(stored) && defaults.some((it) => keeps(it, submitted[key], schema, defaults)),
    )
  );
}
