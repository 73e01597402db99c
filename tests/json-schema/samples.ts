// Awkward schemas, each with documents that it accepts.

const string = { type: 'string' };
const integer = { type: 'integer' };
const boolean = { type: 'boolean' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const list = (items, more = {}) => ({ type: 'array', items, ...more });

const KEYS = [
  'a.b',
  'a b',
  'a_b',
  'a[0]',
  '',
  '__x',
  'constructor',
  'toString',
  '0',
  'submit',
  '/~%#',
  '😀',
  'stored-row',
];
const byKey = (value) => Object.fromEntries(KEYS.map((key) => [key, value(key)]));

const tree = (depth) => ({ name: `${depth}`, seen: depth, kids: depth ? [tree(depth - 1)] : [] });

const long = { enum: [7, ...Array.from({ length: 25 }, (_, at) => `item ${at}`)] };

export const samples = {
  'a text': [{ type: 'string', maxLength: 9 }, '', ' a\nb '],
  'a flag': [boolean, false, true],
  'a number': [{ type: 'number', minimum: 0 }, 0, 1e21, 0.1 + 0.2, 5e-324],
  'a list': [list(object({ n: integer }, { required: ['n'] })), [], [{ z: 1, n: 2 }, { n: 1 }]],
  anything: [true, 0, 'a', [], {}, { a: [null] }],
  'a map': [{ additionalProperties: list(string) }, byKey((key) => [key]), { 'a\nb': [] }],
  texts: [
    object({
      line: string,
      mail: { type: 'string', format: 'email' },
      address: { type: 'string', format: 'uri' },
      secret: { type: 'string', format: 'password' },
      maybe: { type: ['string', 'null'] },
      lines: list({ type: ['string', 'null'] }),
    }),
    { maybe: null, line: '', extra: { deep: [1] }, lines: ['', null, ' '] },
    {
      line: '\n a\r\nb\r\u0000\u200b',
      secret: ' a\nb',
      address: 'postgres://u:p@db:5432/x',
      mail: 'JO@Example.com',
    },
  ],
  moments: [
    object({
      at: { type: 'string', format: 'date-time' },
      on: { type: 'string', format: 'date' },
      time: { type: 'string', format: 'time' },
    }),
    { at: '2024-02-29T23:30:15.123456-05:30', on: '0001-01-01', time: '00:10:00.5+02:00' },
    { at: '2016-12-31t23:59:60z', on: '0000-01-01', time: '12:00:00+0100' },
    { at: '9999-12-31 23:59:59-01' },
  ],
  'odd keys': [
    object(byKey(() => object(byKey(() => integer)))),
    byKey(() => ({ 'a.b': 1, '': 2 })),
  ],
  choices: [
    object({
      mixed: { enum: [1, '1', true, 'true', '', null, 'null', 'a\nb', { a: 1, b: 2 }, [1]] },
      many: list({ enum: ['a', 'b', null, 2, { c: 1 }] }, { uniqueItems: true, maxItems: 3 }),
      titled: {
        oneOf: [
          { const: null, title: 'None' },
          { const: 0, title: 'Zero' },
        ],
      },
      flag: { type: ['boolean', 'null'] },
      auto: { anyOf: [boolean, { const: 'auto' }] },
    }),
    { mixed: '1', many: [{ c: 1 }, null, 'a'], titled: null, flag: null, auto: false },
    { mixed: { b: 2, a: 1 }, many: [], titled: 0, flag: false },
    { mixed: '' },
    { mixed: null },
  ],
  'several types': [
    object(
      {
        port: { type: ['string', 'integer', 'boolean', 'null'] },
        files: { anyOf: [string, list(string), object({ glob: string })] },
        user: { anyOf: [{ $ref: '#/$defs/user' }, { type: 'null' }] },
        loose: { minLength: 2 },
        implied: { properties: { a: string } },
      },
      { $defs: { user: object({ name: string }, { required: ['name'] }) } },
    ),
    { port: '80', files: ['a'], user: null, loose: 5, implied: 'text' },
    { port: 80, files: { other: 1, glob: '*' }, user: { name: '' }, loose: null, implied: null },
    { port: null, files: '' },
  ],
  tuples: [
    object({
      point: list([{ type: 'number' }, { type: 'number' }], {
        minItems: 2,
        additionalItems: false,
      }),
      command: list([string, boolean], { additionalItems: integer }),
      open: list([string, {}, { ...integer, default: 3 }]),
    }),
    { point: [0, -1.5], command: ['', false, 1, 2], open: ['a', null, 1, { more: 1 }] },
    { command: [], open: [] },
  ],
  recursion: [
    object(
      { name: string, kids: list({ $ref: '#' }), next: { $ref: '#' } },
      { required: ['name'] },
    ),
    tree(9),
    { name: 'a', next: { name: 'b', next: { name: 'c' } } },
  ],
  'recursion through a tuple and a map': [
    {
      anyOf: [
        string,
        list([integer, { $ref: '#' }]),
        { type: 'object', anyOf: [{ additionalProperties: { $ref: '#' } }] },
      ],
    },
    [1, { a: [2, 'b'] }],
  ],
  'a telling key': [
    list({
      oneOf: [
        object(
          { kind: { const: 'a' }, size: integer, both: string },
          { required: ['kind', 'size'] },
        ),
        object(
          { kind: { enum: ['b', 'c'] }, size: list(integer), both: string },
          { required: ['kind'] },
        ),
        object(
          { kind: { const: 4 }, size: object({ w: integer }) },
          { required: ['kind'], additionalProperties: false },
        ),
      ],
    }),
    [
      { size: 1, kind: 'a', id: 1 },
      { kind: 'c', size: [2], id: 2 },
      { kind: 4, size: { w: 1, h: 2 } },
    ],
  ],
  'no telling key': [
    object(
      { name: string },
      {
        anyOf: [
          object({ mail: string }, { required: ['mail'] }),
          object({ phone: string, ok: boolean }, { required: ['phone', 'ok'] }),
        ],
      },
    ),
    { phone: '1', ok: false },
    { phone: '1', ok: true, mail: 'a' },
  ],
  conditions: [
    object(
      { on: boolean, card: string, size: { enum: ['s', 'm', 'l'] } },
      {
        if: { properties: { on: { const: true } }, required: ['on'] },
        then: {
          properties: { host: string, size: { enum: ['m', 'l'] } },
          required: ['host'],
          dependencies: { host: object({ port: integer }) },
        },
        else: { properties: { card: false } },
        dependencies: { card: ['size'] },
      },
    ),
    { on: true, host: 'a', port: 1, card: '', size: 'm' },
    { host: 'unseen', port: 'unchecked' },
  ],
  'defaults that would spoil': [
    object(
      {
        a: { ...string, default: 'x' },
        b: string,
        bad: { ...integer, default: 'no' },
        inner: object({ on: { ...boolean, default: true }, c: string }, { required: ['c'] }),
      },
      { dependencies: { a: ['b'] } },
    ),
    {},
  ],
  'a default that would require more': [
    object({ a: { ...integer, default: 0 }, on: boolean }, { dependencies: { a: ['on'] } }),
    {},
  ],
  'no type': [
    {
      properties: {
        n: { minimum: 0 },
        o: { properties: { a: string }, required: ['a'] },
        t: { items: [string] },
        either: { properties: { a: string }, anyOf: [{ type: 'string' }, { required: ['a'] }] },
        both: { type: ['object', 'string'], properties: { a: string }, anyOf: [{ minLength: 1 }] },
        listed: { enum: ['a', 'bc'], anyOf: [{ minLength: 2 }, { const: 'a' }] },
      },
    },
    { n: 'text', o: [1], t: { a: 1 }, either: { a: '' }, both: 'a', listed: 'bc' },
  ],
  'other keys in one branch': [
    {
      oneOf: [
        object({ a: string }, { required: ['a'] }),
        object({ b: { const: 1 } }, { required: ['b'], additionalProperties: string }),
      ],
    },
    { a: '', x: 2.5 },
    { b: 1, x: '' },
  ],
  'unions in unions': [
    object(
      { mode: { enum: ['a', 'b'] }, off: boolean },
      {
        oneOf: [
          object(
            { mode: { const: 'a', title: 'A' } },
            { anyOf: [object({ x: string }), object({ y: string }, { required: ['y'] })] },
          ),
          object(
            { mode: { const: 'b', title: 'B' } },
            { anyOf: [{ type: 'null' }, object({ z: string })] },
          ),
        ],
        required: ['mode'],
      },
    ),
    { mode: 'a', y: '' },
    { mode: 'b', z: '' },
  ],
  'one key of many kinds': [
    {
      required: ['by'],
      oneOf: [
        list(string),
        integer,
        boolean,
        { enum: ['x', 'y'] },
        { const: 1 },
        { type: ['string', 'integer'] },
        { anyOf: [list(integer), { type: 'null' }] },
      ].map((it, by) => object({ by: { const: by }, it }, { required: ['it'] })),
    },
    { by: 0, it: ['a'] },
    { by: 4, it: 1 },
    { by: 5, it: 1 },
  ],
  'patterns of keys': [
    object(
      { name: string },
      {
        patternProperties: { '^n_': integer, '^o_': object({ a: boolean }) },
        additionalProperties: string,
        propertyNames: { maxLength: 8 },
        maxProperties: 5,
      },
    ),
    { o_1: { z: 1 }, name: 'a', n_1: 1, '': '' },
  ],
  'draft 4': [
    {
      $schema: 'http://json-schema.org/draft-04/schema#',
      id: 'https://example.com/root.json',
      properties: {
        n: {
          type: 'number',
          minimum: 0,
          exclusiveMinimum: true,
          maximum: 42,
          exclusiveMaximum: true,
        },
        a: { $ref: '#item' },
        never: { not: {} },
      },
      definitions: { item: { id: '#item', type: 'string', minLength: 2 } },
    },
    { n: 1, a: 'ab' },
  ],
  'long enums': [
    {
      properties: { one: long, many: { type: 'array', items: long, uniqueItems: true } },
      required: ['one'],
    },
    { one: 'item 3', many: ['item 9', 7, 'item 2'] },
    { one: 7 },
  ],
  '2020-12': [
    {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      $id: 'https://example.com/a/root',
      allOf: [{ $ref: 'base' }],
      properties: {
        code: { $ref: 'base#code', maxLength: 3 },
        pair: { prefixItems: [string], items: integer },
      },
      dependentRequired: { code: ['name'] },
      dependentSchemas: { name: { required: ['pair'] } },
      unevaluatedProperties: false,
      $defs: {
        base: {
          $id: 'base',
          properties: { name: { $ref: '#/$defs/a~1b%25' } },
          $defs: { 'a/b%': { $anchor: 'code', type: 'string' } },
        },
      },
    },
    { code: 'abc', name: 'a', pair: ['a', 1] },
  ],
};
