import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import {
  boolean,
  choose,
  input,
  integer,
  list,
  map,
  names,
  object,
  open,
  options,
  press,
  string,
  tick,
  type,
} from './support';

const inOrder = (value) => JSON.stringify(value);

test('an edit changes only what was edited', async () => {
  const stored = { z: [1], b: { y: null, x: 'a', on: false }, a: ' a ' };
  const page = open(
    object({ a: string, b: object({ on: boolean, x: string }), c: boolean }),
    stored,
  );
  type('b.x', 'b');
  expect(inOrder(await page.sent())).toBe(inOrder({ ...stored, b: { ...stored.b, x: 'b' } }));
  expect(page.form.getChanges()).toEqual({ b: { x: 'b' } });
  type('b.x', 'a');
  tick('c');
  tick('c');
  expect([page.form.isDirty(), page.form.getChanges(), await page.sent()]).toEqual([
    false,
    {},
    stored,
  ]);
});

test.each([
  ['a text', string, 'a', undefined],
  ['a nullable text', { type: ['string', 'null'] }, 'a', null],
  ['a text with a default', { ...string, default: 'd' }, 'a', ''],
  ['a number', integer, 1, undefined],
  ['a choice', { enum: ['a', 'b'] }, 'a', undefined],
  ['a choice with null', { enum: ['a', null] }, 'a', null],
  ['JSON', {}, [1], undefined],
])('%s that is cleared', async (_, x, stored, cleared) => {
  const page = open(object({ x }), { x: stored });
  type('x', '');
  expect(await page.sent()).toStrictEqual(cleared === undefined ? {} : { x: cleared });
});

test('a list that is emptied stays, unless it may not be empty', async () => {
  const page = open(object({ a: list(string), b: list(string, { minItems: 1 }) }), {
    a: ['x'],
    b: ['x'],
  });
  press('remove:0:a');
  press('remove:0:b');
  expect(await page.sent()).toStrictEqual({ a: [] });
});

test('what is required, and cannot be left blank, is given', async () => {
  const properties = {
    on: boolean,
    list: list(string),
    inner: object({ a: string }),
    none: { type: ['string', 'null'] },
    maybe: object({ a: string }, { type: ['object', 'null'], required: ['a'] }),
  };
  const page = open(object(properties, { required: Object.keys(properties) }));
  expect(await page.sent()).toEqual({ on: false, list: [], inner: {}, none: null, maybe: null });
});

test('a required list starts with the rows that it needs', async () => {
  const page = open(object({ a: list(integer, { minItems: 2 }) }, { required: ['a'] }));
  type('a.0.value', '1');
  expect(await page.refusal()).toEqual({ 'a.1.value': 'Fill in this field.' });
});

describe('an optional object', () => {
  const schema = object({
    db: object(
      { host: string, port: { ...integer, default: 5432 }, tls: boolean },
      { required: ['host'] },
    ),
  });

  test('stays absent until it is edited, and only then requires anything', async () => {
    const page = open(schema, {});
    expect([input('db.port').value, input('db.host').required]).toEqual(['5432', false]);
    expect(await page.sent()).toEqual({});
    tick('db.tls');
    expect(input('db.host')).toBeRequired();
    expect(await page.refusal()).toEqual({ 'db.host': 'Fill in this field.' });
    type('db.host', 'h');
    expect(await page.sent()).toEqual({ db: { host: 'h', port: 5432, tls: true } });
  });

  test('goes when all of it is cleared', async () => {
    const page = open(schema, { db: { host: 'h', tls: true } });
    type('db.host', '');
    type('db.port', '');
    tick('db.tls');
    expect(await page.sent()).toEqual({});
  });

  test('is made of its defaults in a new document, where that is valid', async () => {
    const cache = object({ size: { ...integer, default: 1 } });
    expect(await open(object({ ...schema.properties, cache })).sent()).toEqual({
      cache: { size: 1 },
    });
  });
});

test('defaults fill absent keys and new rows, and are no changes', async () => {
  const row = object({
    n: { ...integer, default: 1 },
    at: object({ x: integer, y: integer }, { default: { x: 0, unseen: 1 } }),
    tags: list(string, { default: ['a'] }),
  });
  const page = open(object({ on: { ...boolean, default: true }, rows: list(row) }), { rows: [] });
  expect(await page.save()).toEqual({ values: { rows: [], on: true }, changes: {} });
  press('add:0:rows');
  expect(await page.sent()).toEqual({
    on: true,
    rows: [{ n: 1, at: { x: 0, unseen: 1 }, tags: ['a'] }],
  });
});

test('a null that the schema refuses counts as absent', async () => {
  expect(
    await open(object({ a: string, b: list(string), c: object({ d: string }) }), {
      a: null,
      b: null,
      c: null,
    }).sent(),
  ).toStrictEqual({});
});

test('a value of the wrong type is refused until it is typed again', async () => {
  const page = open(object({ a: string, b: integer }), { a: 5, b: '6' });
  expect(await page.refusal()).toEqual({
    a: 'Enter a value of this type: Text.',
    b: 'Enter a value of this type: Whole number.',
  });
  type('a', '');
  type('a', '5');
  type('b', '6');
  expect(await page.sent()).toEqual({ a: '5', b: 6 });
});

describe('rows', () => {
  const schema = object({ rows: list(object({ text: string })) });

  test('take their undeclared keys along', async () => {
    const page = open(schema, { rows: [{ sku: 1, text: 'a' }, { sku: 2, text: 'a' }, { sku: 3 }] });
    press('remove:0:rows');
    press('add:0:rows');
    press('up:2:rows');
    type('rows.2.text', 'c');
    expect(await page.sent()).toEqual({ rows: [{ sku: 2, text: 'a' }, {}, { sku: 3, text: 'c' }] });
  });

  test('give a copy only what shows', async () => {
    const page = open(
      schema,
      { rows: [{ id: 1, text: 'a' }] },
      { fields: { rows: { duplicable: true } } },
    );
    press('duplicate:0:rows');
    expect(await page.sent()).toEqual({ rows: [{ id: 1, text: 'a' }, { text: 'a' }] });
  });
});

describe('a map', () => {
  test('renames a key in its place, and takes any key', async () => {
    const page = open(object({ env: map(string) }), { env: { a: '1', b: ' 2', c: '3' } });
    type('env.1.key', '__proto__');
    press('remove:2:env');
    press('add:0:env');
    type('env.2.key', 'x.y[0] ');
    expect(inOrder(await page.sent())).toBe('{"env":{"a":"1","__proto__":" 2","x.y[0] ":""}}');
    expect(inOrder(page.form.getChanges())).toBe(
      '{"env":{"__proto__":" 2","x.y[0] ":"","b":null,"c":null}}',
    );
  });

  test('refuses a key that is blank, taken or forbidden', async () => {
    const schema = object(
      { name: string },
      {
        patternProperties: { '^[a-z]': integer },
        additionalProperties: false,
        propertyNames: { maxLength: 4 },
      },
    );
    const page = open(schema, { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 });
    ['f', '', 'name', 'X', 'toolong'].forEach((key, at) => type(`entries.${at}.key`, key));
    type('entries.5.value', '');
    expect(await page.refusal()).toEqual({
      'entries.0.key': 'Another row has this value. Enter a different one.',
      'entries.1.key': 'Fill in this field.',
      'entries.2.key': 'This key is not allowed.',
      'entries.3.key': 'This key is not allowed.',
      'entries.4.key': 'Enter at most 4 characters.',
      'entries.5.value': 'Fill in this field.',
    });
  });

  test('has the control for a value that its key calls for', async () => {
    const page = open({ patternProperties: { '^is': boolean, '^n': integer } }, { other: [1] });
    expect(input('entries.0.value').tagName).toBe('TEXTAREA');
    type('entries.0.key', 'isOn');
    tick('entries.0.value');
    expect(await page.sent()).toEqual({ isOn: true });
  });

  test('has no rows for values that cannot be', () => {
    open(object({ a: string }, { additionalProperties: { enum: [] } }));
    expect(screen.queryByRole('button', { name: 'Add row' })).toBeNull();
  });

  test('may be told of by the branches alone', async () => {
    const page = open({ anyOf: [map(integer), map(boolean)] }, { a: 1 });
    type('entries.0.value', '2');
    expect(await page.sent()).toEqual({ a: 2 });
  });
});

describe('a tuple', () => {
  const schema = object({
    t: { prefixItems: [string, { ...integer, title: 'Count' }], items: boolean },
  });

  test('has a field for each place, and rows for the rest', async () => {
    const page = open(schema, { t: ['a', 1] });
    expect([screen.getByLabelText('T 1').name, screen.getByLabelText('Count').name]).toEqual([
      't.0',
      't.1',
    ]);
    press('add:0:t.more');
    expect(await page.sent()).toEqual({ t: ['a', 1, false] });
  });

  test('may end early, but has no gaps', async () => {
    const page = open(schema, { t: ['a', 1] });
    type('t.0', '');
    expect(await page.refusal()).toEqual({ 't.0': 'Fill in this field.' });
    type('t.0', 'b');
    type('t.1', '');
    expect(await page.sent()).toEqual({ t: ['b'] });
  });
});

describe('a union', () => {
  const branch = (title, by, properties) =>
    object(
      { by: { const: by }, note: string, ...properties },
      { title, required: ['by', ...Object.keys(properties)] },
    );

  test('with a telling key shows the fields of its branch, and drops those that an edit hides', async () => {
    const schema = object({
      pay: {
        oneOf: [
          branch('By card', 'card', { code: string }),
          branch('In cash', 'cash', { coins: { ...integer, default: 2 } }),
        ],
      },
    });
    const page = open(schema, { pay: { by: 'card', code: '1', id: 9 } });
    expect(options('pay.by')).toEqual(['', 'By card', 'In cash']);
    type('pay.note', 'both');
    choose('pay.by', 'In cash');
    expect(names()).toEqual(['pay.by', 'pay.note', 'pay.coins']);
    expect(await page.sent()).toEqual({ pay: { by: 'cash', id: 9, note: 'both', coins: 2 } });
    expect(page.form.getChanges()).toEqual({
      pay: { by: 'cash', note: 'both', coins: 2, code: null },
    });
    choose('pay.by', '');
    expect(await page.refusal()).toEqual({ 'pay.by': 'Choose an option.' });
  });

  test('shows the branch of an object that does without the key', () => {
    open(
      {
        oneOf: ['a', 'b'].map((key) =>
          object({ by: { const: key }, [key]: string }, { required: [key] }),
        ),
      },
      { b: 'x' },
    );
    expect(names()).toEqual(['by', 'b']);
  });

  test('gives each branch its own default, and its own keys', async () => {
    const db = (by, port, key) =>
      branch(by, by, { port: { ...integer, default: port }, more: object({ [key]: string }) });
    const page = open(
      { oneOf: [db('pg', 5432, 'a'), db('my', 3306, 'b')] },
      { by: 'pg', more: { a: 'x', z: 1 } },
    );
    choose('by', 'my');
    expect(await page.sent()).toEqual({ by: 'my', more: { z: 1 }, port: 3306 });
  });

  test('with no telling key asks for the branch', async () => {
    const $defs = { postalAddress: object({ city: string }, { required: ['city'] }) };
    const page = open(
      object(
        { name: string },
        {
          $defs,
          oneOf: [
            object({ mail: string }, { required: ['mail'] }),
            { $ref: '#/$defs/postalAddress' },
          ],
        },
      ),
      { city: 'Oslo' },
    );
    expect(options('object-type')).toEqual(['Option 1', 'Postal address']);
    expect(names()).toEqual(['name', 'object-type', 'city']);
    choose('object-type', 'Option 1');
    expect(await page.refusal()).toEqual({ mail: 'Fill in this field.' });
    type('mail', 'a');
    expect(await page.sent()).toEqual({ mail: 'a' });
  });

  test('that only restricts the fields asks for nothing', () => {
    open(object({ a: string, b: string }, { anyOf: [{ required: ['a'] }, { required: ['b'] }] }));
    expect(names()).toEqual(['a', 'b']);
  });

  test('of types asks for the type', async () => {
    const x = {
      anyOf: [
        string,
        integer,
        list(integer),
        list(boolean),
        object({ a: string }),
        { enum: [true] },
      ],
    };
    const page = open(object({ x }), { x: '80' });
    expect(options('x-type')).toEqual([
      'Text',
      'Whole number',
      'Option 3: List',
      'Option 4: List',
      'Group of fields',
      'Option 6',
    ]);
    choose('x-type', 'Whole number');
    expect(await page.sent()).toEqual({ x: 80 });
    choose('x-type', 'Group of fields');
    expect(await page.sent()).toEqual({ x: {} });
  });
});

describe('a condition', () => {
  const schema = object(
    { land: { enum: ['no', 'us'] }, zip: string, area: string, last: string },
    {
      if: { properties: { land: { const: 'us' } }, required: ['land'] },
      then: {
        properties: { zip: { pattern: '^\\d{5}$' }, area: { enum: ['CA', 'NY'] }, tax: integer },
        required: ['zip'],
      },
      else: { properties: { last: false } },
      dependencies: { tax: object({ why: string }, { required: ['why'] }) },
    },
  );

  test('brings up fields beside its cause, and keeps what is typed into those that it restricts', async () => {
    const page = open(schema, { land: 'no' });
    type('zip', '1');
    choose('land', 'us');
    type('tax', '1');
    expect(names()).toEqual(['land', 'tax', 'why', 'zip', 'area', 'last']);
    expect(options('area')).toEqual(['', 'CA', 'NY']);
    expect(await page.refusal()).toEqual({
      zip: 'Enter a value in the required format.',
      why: 'Fill in this field.',
    });
  });

  test('takes along all that depended on it', async () => {
    const page = open(schema, { land: 'us', zip: '12345', tax: 1, why: 'a', last: 'b' });
    choose('land', 'no');
    expect(await page.sent()).toEqual({ land: 'no', zip: '12345' });
  });

  test('leaves a key alone that it never showed', async () => {
    const page = open(schema, { why: 'unseen' });
    type('zip', '1');
    expect(await page.sent()).toEqual({ why: 'unseen', zip: '1' });
  });
});

describe('a key that branches share', () => {
  const shared = (...schemas) => ({
    required: ['by'],
    oneOf: schemas.map((it, by) => object({ by: { const: by }, it }, { required: ['it'] })),
  });

  test.each([
    [integer, '', 'Fill in this field.'],
    [{ enum: ['x', 'y'] }, '', 'Choose an option.'],
  ])('shows nothing of a list as %j', async (other, shown, message) => {
    const page = open(shared(list(string), other), { by: 0, it: ['a'] });
    choose('by', '1');
    expect([input('it').value, input('it').textContent.includes('offered')]).toEqual([
      shown,
      false,
    ]);
    expect(await page.refusal()).toEqual({ it: message });
  });

  test.each([
    [{ const: 2 }, 1, 2],
    [boolean, ['a'], false],
    [{ type: ['string', 'integer'] }, 1, 1],
  ])('gives %j what it can hold of %j', async (other, stored, value) => {
    const page = open(shared(Array.isArray(stored) ? list(string) : integer, other), {
      by: 0,
      it: stored,
    });
    choose('by', '1');
    expect(await page.sent()).toEqual({ by: 1, it: value });
  });
});

test.each([
  [{}, string, 'input[type=text]'],
  [string, { format: 'date' }, 'input[type=date]'],
  [{ type: ['string', 'boolean'] }, boolean, 'input[type=checkbox]'],
  [object({ a: string }), object({ b: string }), '[name="x.b"]'],
])('a condition turns %j with %j into %s', (x, more, selector) => {
  open(object({ on: boolean, x }, { dependencies: { on: object({ x: more }) } }));
  const before = document.querySelectorAll(selector).length;
  tick('on');
  expect(document.querySelectorAll(selector)).toHaveLength(before + 1);
});

test('the default of several types chooses its own', async () => {
  const anyOf = [string, { enum: [true] }, list(string)];
  const page = open(
    list(object({ a: { anyOf, default: ['x'] }, b: { anyOf, default: true } })),
    [],
  );
  press('add:0:value');
  expect(await page.sent()).toEqual([{ a: ['x'], b: true }]);
});

test('a tuple takes its places from all its schemas, and goes when it is cleared', async () => {
  const allOf = [{ prefixItems: [{}, {}] }, { prefixItems: [string], items: integer }];
  const page = open(object({ t: { type: 'array', allOf, minItems: 2 } }), { t: ['a', 1] });
  type('t.0', '');
  type('t.1', '');
  expect(await page.sent()).toEqual({});
});

test('a schema that contains itself has fields for some levels, and JSON below', async () => {
  const deep = (level) => ({ kids: level ? [deep(level - 1)] : [] });
  const page = open(object({ name: string, kids: list({ $ref: '#' }) }), deep(7));
  expect(names().at(-1)).toBe(`${'kids.0.'.repeat(6)}kids`);
  type('kids.0.kids.0.name', 'third');
  expect((await page.sent()).kids[0].kids[0]).toEqual({ ...deep(5), name: 'third' });
});

test.each([
  [string, 'a', ' ', ' '],
  [integer, 1, '0', 0],
  [true, { a: 1 }, 'null', null],
  [true, 1, 'false', false],
])(
  'a document of %j is one value, and its change is the whole',
  async (schema, stored, text, value) => {
    const page = open(schema, stored);
    type('value', text);
    expect(await page.save()).toEqual({ values: value, changes: value });
    type('value', '');
    expect(await page.refusal()).toEqual({ value: 'Fill in this field.' });
    expect(page.form.getChanges()).toBeNull();
  },
);

test('a list is kept where a schema with no type names keys like its own', async () => {
  const page = open(object({ x: { properties: { 0: integer, length: integer } } }), { x: ['a'] });
  expect(await page.sent()).toEqual({ x: ['a'] });
});

test.each([
  [string, 5, '5'],
  [integer, { a: 1 }, { a: 1 }],
])('%j that an edit brings up over %j is the same to the server', async (it, stored, value) => {
  const anyOf = [object({ other: string }, { title: 'A' }), object({ it }, { title: 'B' })];
  const page = open({ anyOf }, { it: stored });
  choose('object-type', 'B');
  expect(await page.sent()).toEqual({ it: value });
});

test('a new row in the place of a removed one has its read-only defaults on the server too', async () => {
  const audit = object({ by: { ...string, readOnly: true, default: 'nobody' } });
  const page = open(list(object({ name: string, audit })), [{ name: 'a', audit: { by: 'Ann' } }]);
  press('remove:0:value');
  press('add:0:value');
  type('value.0.name', 'b');
  expect(await page.sent()).toEqual([{ name: 'b', audit: { by: 'nobody' } }]);
});

test('another type with nothing entered adds no null', async () => {
  const page = open(object({ x: { type: ['string', 'integer', 'null'] } }), {});
  choose('x-type', 'Whole number');
  expect(await page.sent()).toEqual({});
});

test('a stored text is not sent as the number that was chosen for it', async () => {
  const page = open(object({ x: { type: ['string', 'number'] } }), { x: 'a' });
  choose('x-type', 'Number');
  expect(await page.refusal()).toEqual({ x: 'Enter a number, like 1234.5.' });
});

test('a time with no offset is refused until it is entered again', async () => {
  const page = open(object({ at: { format: 'date-time' } }), { at: '2024-01-01T08:00:00' });
  expect(await page.refusal()).toHaveProperty('at');
  type('at', '');
  type('at', '2024-01-01T08:00');
  expect(await page.sent()).toEqual({ at: '2024-01-01T08:00:00Z' });
});

test('what its picker cannot show is kept where another branch takes it', async () => {
  const anyOf = [object({ other: string }), object({ at: { format: 'time' } }, { title: 'Timed' })];
  const page = open({ anyOf }, { at: 'noon' });
  choose('object-type', 'Timed');
  expect(await page.sent()).toEqual({ at: 'noon' });
});
