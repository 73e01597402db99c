// Seeded random schemas, with documents that are likely to fit them.
import { isRecord } from './oracle.js';

// Some are names that a form has of its own, and some are members of a list.
const KEYS = [
  'a',
  'b',
  'c',
  'kind',
  'id',
  'value',
  'entries',
  'key',
  'submit',
  'x.y',
  '0',
  'length',
];
const PLAIN = [null, true, false, 0, 1, -2, 2.5, '', 'a', '1', ' a ', 'a\r\nb', 'true'];
const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'];
const FORMATTED = {
  email: 'jo@example.com',
  uri: 'postgres://db/x',
  date: '2024-02-29',
  time: '10:00:00-05:00',
  'date-time': '2024-01-01T10:00:00.120+02:00',
};

const several = (chance, make) => Array.from({ length: 1 + chance.below(3) }, make);
const distinct = (chance, values) => [...new Set(several(chance, () => chance.pick(values)))];

/** Each keyword whose maker gets its turn, one time in `odds`. */
function someOf(chance, odds, makers) {
  const taken = Object.entries(makers).filter(() => !chance.below(odds));
  return Object.fromEntries(taken.map(([keyword, make]) => [keyword, make()]));
}

function keysSchema(chance, depth) {
  const keys = distinct(chance, KEYS);
  const value = () => valueSchema(chance, depth - 1);
  const own = {
    properties: Object.fromEntries(keys.map((key) => [key, value()])),
    required: keys.filter(() => !chance.below(4)),
    ...someOf(chance, 6, {
      additionalProperties: () => !!chance.below(2) && value(),
      patternProperties: () => ({ '^[an]': value() }),
    }),
  };
  if (depth <= 0) return own;
  const more = () => keysSchema(chance, depth - 1);
  const tagged = (it, at) => ({
    ...it,
    properties: { ...it.properties, kind: { const: `k${at}` } },
  });
  const branches = () => [more(), more()].map(chance.below(2) ? tagged : (it) => it);
  const test = { properties: { [keys[0]]: { const: chance.pick(PLAIN) } } };
  return {
    ...own,
    ...(!chance.below(6) && { if: test, then: more(), else: more() }),
    ...someOf(chance, 10, {
      oneOf: branches,
      anyOf: branches,
      allOf: () => [more()],
      dependentSchemas: () => ({ [keys[0]]: more() }),
      dependentRequired: () => ({ [keys[0]]: [chance.pick(KEYS)] }),
    }),
  };
}

function valueSchema(chance, depth) {
  const inner = () => valueSchema(chance, depth - 1);
  const flat = [
    () => ({ type: 'string', ...someOf(chance, 4, { minLength: () => 1, maxLength: () => 3 }) }),
    () => ({ type: 'string', format: chance.pick(Object.keys(FORMATTED)) }),
    () => ({ type: 'integer', ...someOf(chance, 3, { minimum: () => 1 }) }),
    () => ({ type: 'boolean' }),
    () => ({ type: distinct(chance, TYPES) }),
    () => ({ enum: distinct(chance, PLAIN) }),
    () => ({}),
  ];
  const listLimits = { minItems: () => 1, maxItems: () => 2, uniqueItems: () => true };
  const deep = [
    () => ({ type: 'object', ...keysSchema(chance, depth) }),
    () => keysSchema(chance, depth),
    () => ({ type: 'array', items: inner(), ...someOf(chance, 4, listLimits) }),
    () => ({ type: 'array', prefixItems: several(chance, inner), items: inner() }),
    () => ({ anyOf: [inner(), inner()] }),
  ];
  const schema = chance.pick(depth > 0 ? [...flat, ...deep] : flat)();
  const notes = { default: () => documentFor(schema, chance), readOnly: () => true };
  return { ...schema, ...someOf(chance, 10, notes) };
}

export function randomSchema(chance) {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  return { $schema, type: 'object', ...keysSchema(chance, 1 + chance.below(2)) };
}

function objectFor(schema, chance) {
  const { properties = {}, required = [], oneOf, anyOf, allOf = [], additionalProperties } = schema;
  const named = Object.entries(properties).filter(
    ([key]) => required.includes(key) || chance.below(2),
  );
  const others = additionalProperties === false || chance.below(3) ? [] : [chance.pick(KEYS)];
  const entries = [...others.map((key) => [key, additionalProperties]), ...named];
  const branches = [oneOf, anyOf, [schema.then, schema.else]].map((it) => it && chance.pick(it));
  return Object.assign(
    Object.fromEntries(entries.map(([key, it]) => [key, documentFor(it, chance)])),
    ...[...branches, ...allOf].filter(Boolean).map((it) => objectFor(it, chance)),
  );
}

/** It may still be invalid, as where two branches contradict each other. */
export function documentFor(schema, chance) {
  if (!isRecord(schema)) return chance.pick(PLAIN);
  const inner = (it) => documentFor(it, chance);
  const type = chance.pick([schema.type].flat());
  if (schema.enum || 'const' in schema) return chance.pick(schema.enum ?? [schema.const]);
  // A schema with no type takes any other value too.
  if (type === 'object' || (schema.properties && chance.below(4))) return objectFor(schema, chance);
  if (schema.anyOf) return inner(chance.pick(schema.anyOf));
  if (type === 'array') {
    const rest = several(chance, () => schema.items).slice(1);
    return [...(schema.prefixItems ?? []), ...rest].map(inner);
  }
  if (schema.format) return FORMATTED[schema.format];
  const fits = (it) => (type === 'integer' ? Number.isInteger(it) : typeof it === type);
  return type === 'null' ? null : chance.pick(type ? PLAIN.filter(fits) : [...PLAIN, ['a'], {}]);
}
