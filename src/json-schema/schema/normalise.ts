import { isRecord } from '../../engine/adapted-changes.js';
import { equal, own, toArray } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { asJson, listOf, mapValues, stringOf } from '../json.js';
import { checkExpansion, checkFields } from './expansion.js';
import { checkedFormat } from './formats.js';
import { checkSize } from './limits.js';
import { unicodePattern } from './patterns.js';
import { indexReferences } from './references.js';
import { ANYTHING, made, NOTHING } from './schema.js';
import type { Schema } from './schema.js';

const NUMERIC =
  /^((min|max)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|multipleOf)$/;
const ONE_SCHEMA =
  /^(not|if|then|else|contains|propertyNames|additionalProperties|unevaluated(Items|Properties))$/;
const SCHEMA_LIST = /^(allOf|anyOf|oneOf|prefixItems)$/;
const TYPE = /^(string|number|integer|boolean|array|object|null)$/;

type Convert = (source: unknown) => Schema;

function isSchema(value: unknown): boolean {
  return isRecord(value) || typeof value === 'boolean';
}

const stringsIn = (list: unknown): string[] => listOf(list).filter((it) => typeof it === 'string');

/** The keywords about a value by itself. One of the wrong shape is left out. */
function valueKeywords(source: Data): Partial<Schema> {
  const { type, pattern, format } = source;
  const types = stringsIn(toArray(type)).filter((it) => TYPE.test(it));
  const listed = Array.isArray(source['enum']) ? source['enum'] : undefined;
  const only = 'const' in source && [source['const']];
  return {
    type: types.length ? types.concat(source['nullable'] === true ? 'null' : []) : undefined,
    enum: only ? only.filter((value) => listed?.some((it) => equal(it, value)) ?? true) : listed,
    pattern: typeof pattern === 'string' ? unicodePattern(pattern) : undefined,
    format: checkedFormat(stringOf(format) ?? ''),
    uniqueItems: source['uniqueItems'] === true || undefined,
    required: Array.isArray(source['required']) ? stringsIn(source['required']) : undefined,
  };
}

function keywordsOf(source: Data, convert: Convert): Data {
  const keywords: Data = valueKeywords(source);
  for (const [keyword, value] of Object.entries(source)) {
    if (NUMERIC.test(keyword) && typeof value === 'number') keywords[keyword] = value;
    if (ONE_SCHEMA.test(keyword) && isSchema(value)) keywords[keyword] = convert(value);
    if (SCHEMA_LIST.test(keyword) && listOf(value).length)
      keywords[keyword] = listOf(value).map(convert);
  }
  // Draft 4 has a flag where later ones have the limit.
  if (source['exclusiveMinimum'] === true)
    Object.assign(keywords, { exclusiveMinimum: keywords['minimum'], minimum: undefined });
  if (source['exclusiveMaximum'] === true)
    Object.assign(keywords, { exclusiveMaximum: keywords['maximum'], maximum: undefined });

  const { items, properties, patternProperties } = source;
  const rest = Array.isArray(items) ? source['additionalItems'] : items;
  if (Array.isArray(items)) keywords['prefixItems'] = items.map(convert);
  if (isSchema(rest)) keywords['items'] = convert(rest);
  if (isRecord(properties)) keywords['properties'] = mapValues(properties, convert);
  if (isRecord(patternProperties)) {
    keywords['patternProperties'] = Object.fromEntries(
      Object.entries(patternProperties).map(([key, it]) => [unicodePattern(key), convert(it)]),
    );
  }
  return keywords;
}

function dependenciesOf(source: Data, convert: Convert): Schema[] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas']
    .filter((keyword) => isRecord(source[keyword]))
    .map((keyword) =>
      made({
        dependentSchemas: mapValues(source[keyword], (it) =>
          Array.isArray(it) ? made({ required: stringsIn(it) }) : convert(it),
        ),
      }),
    );
}

/**
 * A copy of a schema in one dialect, with its references resolved. `onFollow` runs whenever one is
 * followed. It throws on a schema that cannot be checked.
 */
export function normalise(given: unknown, onFollow: () => void): Schema {
  if (!isSchema(given)) throw new Error('fromJSONSchema() takes a schema: an object, or true.');
  checkSize(given);
  const root = asJson(given);
  const targetsOf = indexReferences(root);
  const schemas = new Map<unknown, Schema>();
  const isOldDraft = /draft-0/.test(stringOf(own(root, '$schema')) ?? '');

  function convert(source: unknown): Schema {
    if (!isRecord(source)) return source === false ? NOTHING : ANYTHING;
    const schema = schemas.get(source) ?? { source };
    schemas.set(source, schema);
    return schema;
  }

  const normal = convert(root);
  // The map grows as it is gone through, so a long chain of references needs no deep stack.
  for (const schema of schemas.values()) {
    const { source } = schema;
    Object.assign(schema, keywordsOf(source, convert));
    // A back end passes these over there, and no field could mend a key that they refuse.
    if (isOldDraft)
      Object.assign(schema, { unevaluatedProperties: undefined, unevaluatedItems: undefined });
    // Draft 4 spells `false` so.
    if (equal(source['not'], {})) Object.assign(schema, { not: undefined, allOf: [NOTHING] });
    const targets = targetsOf(source).map(convert);
    const allOf = [...targets, ...toArray(schema.allOf), ...dependenciesOf(source, convert)];
    Object.defineProperty(schema, 'allOf', {
      get() {
        if (targets.length) onFollow();
        return allOf.length ? allOf : undefined;
      },
    });
  }
  checkExpansion(schemas.values());
  checkFields(normal);
  return normal;
}
