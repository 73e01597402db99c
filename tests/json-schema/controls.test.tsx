import { fireEvent, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { cs } from 'bootstrap-form-kit/locales';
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
  tickLabel,
  type,
} from './support';

const format = (name) => ({ type: 'string', format: name });

test('names and labels are the keys, or the titles', () => {
  const place = { title: 'Place', ...object({ city: string }) };
  open(
    object(
      {
        firstName: string,
        age: { ...integer, title: 'Years', description: 'Full ones.' },
        home: { $ref: '#/$defs/place' },
        work: { $ref: '#/$defs/place' },
        'a.b c': string,
        constructor: string,
        '': string,
        a_b_c: string,
      },
      { title: 'Person', required: ['firstName'], $defs: { place } },
    ),
  );
  expect(names()).toEqual([
    'firstName',
    'age',
    'home.city',
    'work.city',
    'a_b_c_8',
    'constructor_9',
    'field',
    'a_b_c',
  ]);
  expect(screen.getByRole('textbox', { name: 'First name' })).toBeRequired();
  expect(screen.getByLabelText('Years')).toHaveAccessibleDescription('Full ones.');
  for (const name of ['Person', 'Home', 'Work']) screen.getByRole('group', { name });
});

test.each([
  [string, 'input[type=text]'],
  [format('email'), 'input[inputmode=email]'],
  [format('uri'), 'input[type=url]'],
  [format('password'), 'input[type=password]'],
  [format('date'), 'input[type=date]'],
  [format('time'), 'input[type=time]'],
  [format('date-time'), 'input[type=datetime-local]'],
  [{ ...integer, minimum: 0 }, 'input[inputmode=numeric]'],
  [{ minimum: 0 }, 'input[inputmode=decimal]'],
  [{ anyOf: [integer, { type: 'number' }] }, 'input[dir=ltr]'],
  [boolean, 'input[type=checkbox]'],
  [{ const: true }, 'input[type=checkbox]'],
  [{ type: ['boolean', 'null'] }, 'select'],
  [{ ...boolean, nullable: true }, 'select'],
  [list({ enum: ['a'] }, { uniqueItems: true }), 'input[type=checkbox]'],
  [{}, 'textarea'],
  [{ type: 'object' }, 'textarea'],
  [{ type: 'array' }, 'textarea'],
  [list(false), 'textarea'],
  [{ type: ['object', 'array', 'string'] }, 'textarea'],
  [{ anyOf: [string, {}] }, 'textarea'],
])('%j is drawn as %s', (x, selector) => {
  open(object({ x }));
  expect(names()).toEqual(['x']);
  expect(input('x').matches(selector)).toBe(true);
});

test('what can be only one thing, or nothing, has no control', async () => {
  const page = open(
    object(
      { v: { const: 2 }, none: { type: 'null' }, no: false, odd: { ...string, enum: [1] } },
      { required: ['v'] },
    ),
  );
  expect(names()).toEqual([]);
  expect(await page.sent()).toEqual({ v: 2 });
});

test('a name that is made up gives way to the keys', () => {
  open(object({ 'a b': string, a_b: string, a_b_3: string }));
  expect(names()).toEqual(['a_b_3_3', 'a_b', 'a_b_3']);
});

test('a disabled union keeps its branch', async () => {
  const oneOf = ['a', 'b'].map((key) => object({ [key]: string }, { required: [key] }));
  expect(await open({ oneOf }, { b: '' }, { uiSchema: { 'ui:disabled': true } }).sent()).toEqual({
    b: '',
  });
});

test.each([
  [4, 'text-monospace', 'pl-2'],
  [5, 'font-monospace', 'ms-2'],
])('JSON and the line of a row have the classes of Bootstrap %i', (version, code, gap) => {
  open(list({}), [1], { renderer: f.createRenderer({ version }) });
  expect(input('value.0.value')).toHaveClass(code);
  expect(screen.getByRole('button', { name: /Remove/ }).closest(`.${gap}`)).not.toBeNull();
});

test('optional objects of one definition go by their keys', () => {
  const place = { anyOf: [{ $ref: '#/$defs/place' }, { type: 'null' }] };
  const $defs = { place: { title: 'Place', ...object({ city: string }) } };
  open(object({ home: place, work: place }, { $defs }));
  expect([...document.querySelectorAll('summary')].map((it) => it.textContent)).toEqual([
    'Home',
    'Work',
  ]);
});

test('a key that ends in "password" is masked', () => {
  open(object({ rootPassword: string }));
  expect(input('rootPassword').type).toBe('password');
});

test('examples and listed values are suggested', () => {
  open(
    object({
      x: { anyOf: [string, { enum: ['a'] }], examples: ['b', 'a', 1] },
      n: { type: 'number', examples: [1.5] },
    }),
    undefined,
    { locale: cs },
  );
  const suggested = (name) => [...input(name).list.options].map((it) => it.value);
  expect([suggested('x'), suggested('n')]).toEqual([['a', 'b'], ['1,5']]);
});

test('a text with line breaks gets a text area, and keeps its spaces and line ends', async () => {
  const page = open(object({ x: string, y: string }), { x: ' a\r\nb' });
  type('x', 'one line');
  expect(input('x').tagName).toBe('TEXTAREA');
  type('x', ' a\nc ');
  page.refetch({ x: ' a\r\nb', y: '1\n2' });
  expect(input('y')).toHaveValue('1\n2');
  expect(await page.sent()).toEqual({ x: ' a\r\nc ', y: '1\n2' });
});

test('a moment is shown in UTC, and returns to its offset', async () => {
  const stored = { at: '2024-03-01T01:30:15.25+02:00', time: '00:10:00.5+0200' };
  const page = open(
    object({
      at: format('date-time'),
      time: format('time'),
      other: format('date-time'),
      on: format('date'),
    }),
    stored,
  );
  expect(input('at').value).toMatch(/^2024-02-29T23:30:15/);
  expect(input('time')).toHaveAccessibleDescription('UTC');
  type('at', '2024-03-05T23:30:15');
  type('time', '22:15:01');
  type('other', '2024-01-01T08:00');
  type('on', '2024-01-02');
  expect(await page.sent()).toEqual({
    at: '2024-03-06T01:30:15.25+02:00',
    time: '00:15:01+02:00',
    other: '2024-01-01T08:00:00Z',
    on: '2024-01-02',
  });
});

test('choices are named by their titles, and give their own values', async () => {
  const page = open(
    object({
      a: { enum: [{ name: 'Oslo', at: 1 }, [1], '', true, 1, '1', null] },
      b: {
        oneOf: [
          { const: null, title: 'None' },
          { oneOf: [{ const: 1, title: 'One' }, { enum: [2, 3] }] },
        ],
      },
      c: { enum: [1, 2], enumNames: ['Low', 'High'] },
      d: list({ enum: ['x', 'y', 'z', null] }, { uniqueItems: true }),
    }),
    { d: ['z', 'x'] },
  );
  expect(options('a')).toEqual(['', 'Oslo', '[1]', '""', 'Yes', '1', '1']);
  expect(options('b')).toEqual(['None', 'One', '2', '3'].toSpliced(0, 0, ''));
  choose('a', 'Oslo');
  choose('b', 'None');
  choose('c', 'High');
  tickLabel('y');
  tickLabel('No value');
  expect(await page.sent()).toEqual({
    d: ['z', 'x', 'y', null],
    a: { name: 'Oslo', at: 1 },
    b: null,
    c: 2,
  });
});

test('a stored choice that the schema has dropped shows, and is refused', async () => {
  const page = open(
    object({ a: { enum: ['x', 'y'] }, b: list({ enum: ['x', 'y'] }, { uniqueItems: true }) }),
    { a: 'old', b: [{ gone: 1 }] },
  );
  tickLabel('x');
  expect(options('a')).toContain('old (no longer offered)');
  expect(await page.refusal()).toEqual({
    a: 'Choose one of the available options.',
    b: 'Choose one of the available options.',
  });
  expect(page.form.getValues()).toEqual({ a: 'old', b: [{ gone: 1 }, 'x'] });
});

describe('the JSON text area', () => {
  const form = fromJSONSchema(object({ x: {} }));

  test.each([
    ['{\n  "a": 1,\n}', 3, 1],
    ['[1 2]', 1, 4],
    ['{"😀": tru}', 1, 7],
    ['{"a" 1}', 1, 6],
    ['"a\\x"', 1, 3],
    ['"a\nb"', 1, 3],
    ['{} x', 1, 4],
    ['[', 1, 2],
    ['01', 1, 2],
    ['1e999', 1, 6],
    ['['.repeat(100_000), 1, 502],
  ])('names the place of a syntax error, %#', async (x, line, column) => {
    expect((await f.parseForm(form, new URLSearchParams({ x }))).errors).toEqual({
      x: [`This is not valid JSON. Check line ${line}, column ${column}.`],
    });
  });

  test.each([' [ ] ', '{"a":{"b":[-1.5e3,true,null,"\\u00e9\\n"]},"__proto__":1}', 'null', '""'])(
    'reads %s',
    async (x) => {
      expect(JSON.stringify((await f.parseForm(form, new URLSearchParams({ x }))).values)).toBe(
        JSON.stringify({ x: JSON.parse(x) }),
      );
    },
  );

  test.each([
    ['{"a": 1, "b": {"a": 2}, "\\u0061": 3}', 'The key “a” comes twice. Remove one, or rename it.'],
    ['{"{label}": 1, "{label}": 2}', 'The key “{label}” comes twice. Remove one, or rename it.'],
    [
      '[9007199254740992, 9007199254740993]',
      'In “9007199254740993”: This number has too many digits. Enter one from -9,007,199,254,740,991 to 9,007,199,254,740,991.',
    ],
  ])('refuses %s, of which a part would be lost', async (x, message) => {
    expect((await f.parseForm(form, new URLSearchParams({ x }))).errors).toEqual({ x: [message] });
  });

  test('keeps the large numbers of a stored value', async () => {
    const stored = { x: [2 ** 63, 1e20, 1e21, -0.1234567890123456] };
    expect(await open(object({ x: {} }), stored).sent()).toEqual(stored);
  });

  test('is not changed by other white space', () => {
    const page = open(object({ x: {} }), { x: { a: 1 } });
    type('x', '{"a":1}');
    expect([page.form.isDirty(), page.form.getChanges()]).toEqual([false, {}]);
  });
});

describe('uiSchema', () => {
  test.each([
    [string, 'textarea', 'textarea'],
    [string, 'password', '[type=password]'],
    [string, 'color', '[type=color]'],
    [string, 'alt-date', '[type=date]'],
    [string, 'hidden', '[type=hidden]'],
    [string, 'range', '[type=text]'],
    [string, 'somebodysOwn', '[type=text]'],
    [{}, 'text', '[type=text]'],
    [integer, 'updown', '[type=text]'],
    [
      { ...integer, minimum: 2, maximum: 8, multipleOf: 2 },
      'range',
      '[type=range][min="2"][max="8"][step="2"]',
    ],
    [{ type: 'number' }, 'range', '[type=range][step="1"]'],
    [boolean, 'radio', '[type=radio]'],
    [boolean, 'select', 'select'],
    [{ type: ['boolean', 'null'] }, 'checkbox', '[type=checkbox]'],
    [{ enum: ['a', 'b'] }, 'radio', '[type=radio]'],
    [{ enum: ['a', 'b'] }, 'hidden', '[type=hidden]'],
    [list({ enum: ['a'] }, { uniqueItems: true }), 'select', 'select[multiple]'],
    [object({ a: string }), 'hidden', '[type=hidden]'],
    [{ type: ['string', 'integer'] }, 'hidden', '[type=hidden]'],
  ])('draws %j with the widget %s, and leaves it absent', async (x, widget, selector) => {
    const page = open(object({ x }), {}, { uiSchema: { x: { 'ui:widget': widget } } });
    expect(input('x').matches(selector)).toBe(true);
    expect(await page.sent()).toEqual({});
  });

  test('gives order, texts and names', () => {
    const uiSchema = {
      'ui:order': ['c', '*', 'a'],
      a: {
        'ui:title': 'First',
        'ui:description': 'About.',
        'ui:help': 'Help.',
        'ui:placeholder': 'Type',
      },
      b: { 'ui:enumNames': ['One', 'Two'], 'ui:placeholder': 'Pick' },
      c: { 'ui:options': { enumNames: { 2: 'Two' }, enumOrder: [2, '*'] } },
      d: {
        items: { 'ui:widget': 'textarea', 'ui:options': { rows: 5 } },
        'ui:options': { orderable: false },
      },
    };
    open(
      object({
        a: { ...string, title: 'Old' },
        b: { enum: [1, 2] },
        c: { enum: [1, 2] },
        d: list(string),
        e: { ...string, 'ui:widget': 'password' },
      }),
      { d: ['x'] },
      { uiSchema },
    );
    expect(names()).toEqual(['c', 'b', 'd.0.value', 'e', 'a']);
    expect(screen.getByLabelText('First')).toHaveAccessibleDescription('About. Help.');
    expect([input('a').placeholder, input('d.0.value').rows, input('e').type]).toEqual([
      'Type',
      5,
      'password',
    ]);
    expect([options('b'), options('c')]).toEqual([
      ['Pick', 'One', 'Two'],
      ['', 'Two', '1'],
    ]);
    expect(screen.queryByRole('button', { name: /Move/ })).toBeNull();
  });

  test('what is read-only or disabled keeps its value, whatever is posted', async () => {
    const stored = {
      id: 7,
      off: { a: 'x', on: true, n: 5, tags: ['t'] },
      tags: ['a'],
      env: { k: 'v' },
    };
    const off = object({
      a: string,
      on: boolean,
      n: { type: ['string', 'integer'] },
      tags: list(string),
    });
    const page = open(
      object({
        id: { ...integer, readOnly: true },
        off,
        tags: list(string),
        env: map(string, { readOnly: true }),
      }),
      stored,
      {
        uiSchema: { off: { 'ui:disabled': true }, tags: { 'ui:readonly': true } },
      },
    );
    expect([input('id').readOnly, input('off.a').disabled, input('tags.0.value').readOnly]).toEqual(
      [true, true, true],
    );
    expect(screen.getAllByRole('button').map((it) => it.textContent)).toEqual(['Submit']);
    expect(await page.sent()).toEqual(stored);
    const forged = { id: '8', off: { a: 'y' }, tags: ['b', 'c'], env: [] };
    expect((await f.parseForm(page.definition, forged, { defaultValues: stored })).values).toEqual(
      stored,
    );
    expect((await page.post({ defaultValues: undefined })).values).toEqual({
      ...stored,
      off: undefined,
    });
  });
});

describe('fields and layout', () => {
  const schema = object({
    name: string,
    size: integer,
    'a b': string,
    rows: list(object({ qty: integer })),
    meta: object({ a: string }),
  });

  test('fields change controls', async () => {
    const Meta = ({ id, onChange }) => <input id={id} onChange={() => onChange({ a: 'set' })} />;
    const page = open(
      schema,
      { rows: [{ qty: 1 }], meta: { a: 'x' } },
      {
        fields: {
          name: { label: 'Who', required: 'Tell us.', trim: true, rules: [f.minLength(3)] },
          size: { kind: 'radioList', items: [{ value: 1, label: 'Small' }] },
          'a b': { defaultValue: 'start', disabled: f.is('size', 1) },
          rows: { addLabel: 'More' },
          'rows.qty': { suffix: 'kg' },
          meta: { widget: Meta },
        },
      },
    );
    screen.getByRole('button', { name: 'More' });
    expect(input('rows.0.qty')).toHaveAccessibleDescription('kg');
    expect(await page.refusal()).toEqual({ name: 'Tell us.' });
    type('name', 'Jo');
    expect(await page.refusal()).toEqual({ name: 'Enter at least 3 characters.' });
    type('name', ' Joe ');
    tickLabel('Small');
    fireEvent.change(screen.getByLabelText('Meta'), { target: { value: '1' } });
    expect(await page.sent()).toEqual({
      rows: [{ qty: 1 }],
      meta: { a: 'set' },
      name: 'Joe',
      size: 1,
      'a b': 'start',
    });
  });

  test('a layout places the keys, and what it hides is kept', async () => {
    const layout = ({ name, size, rows, ...others }) => [
      f.checkbox('more', 'More', { omitted: true }),
      f.row([size, name]),
      f.when(f.is('more', true), [rows]),
      ...Object.values(others),
      f.submit('go', 'Go'),
    ];
    const page = open(schema, { rows: [{ qty: 1 }] }, { layout });
    expect(names()).toEqual(['more', 'size', 'name', 'a_b', 'meta.a']);
    expect(await page.sent()).toEqual({ rows: [{ qty: 1 }] });
    tick('more');
    press('remove:0:rows');
    expect(await page.sent()).toEqual({ rows: [] });
  });

  test.each([
    [{ fields: { nmae: {} } }, 'Field "nmae": it is in fields, but the schema has no such path.'],
    [
      { fields: { size: { kind: 'email' } } },
      'Field "size": a control of the kind "email" cannot hold its value.',
    ],
    [{ fields: { name: { items: f.dependsOn('size', () => []) } } }, /use if and then/],
    [{ layout: ({ name }) => [name] }, 'Field "size": the layout leaves it out.'],
    [
      { layout: (all) => [...Object.values(all), f.text('x', 'X')] },
      'Field "x": the schema has no such key.',
    ],
  ])('a mistake is named, %#', (given, message) => {
    expect(() => fromJSONSchema(schema, given)).toThrow(message);
  });

  test('a rule may require a field, and a widget may be left blank', async () => {
    const fields = { name: { rules: [f.filled()] }, meta: { kind: 'custom', widget: () => null } };
    expect(await open(schema, {}, { fields }).refusal()).toEqual({ name: 'Fill in this field.' });
  });

  test('a key may be named submit', () => {
    open(object({ submit: string }));
    expect(screen.getByRole('button').name).toBe('submit_');
  });
});

test('the labels that the library makes follow the locale, and titles go through translate', () => {
  const schema = object(
    { port: { title: 'Port', type: ['string', 'integer'] } },
    { additionalProperties: string },
  );
  open(schema, { a: 'b' }, { locale: cs, translate: (text) => text.toUpperCase() });
  expect(screen.getByLabelText('PORT – Typ')).toBe(input('port-type'));
  expect(options('port-type')).toEqual(['Textová hodnota', 'Celé číslo']);
  expect(screen.getByRole('textbox', { name: 'Klíč' })).toHaveValue('a');
  screen.getByRole('group', { name: 'Další položky' });
});

describe('a long enum', () => {
  const zone = { enum: [...Array(21).keys()].map((at) => `Zone ${at}`) };
  const schema = object({ home: zone, visited: list(zone, { uniqueItems: true }) });
  const enter = (name, value) =>
    fireEvent.change(screen.getByRole('combobox', { name }), { target: { value } });

  test('is searched by typing', async () => {
    const page = open(schema, { home: 'Zone 1', visited: ['Zone 9', 'Zone 2'] });
    enter('Home', 'zone 12');
    enter('Visited', 'zone 4');
    expect(await page.sent()).toEqual({ home: 'Zone 12', visited: ['Zone 9', 'Zone 2', 'Zone 4'] });
  });

  test('refuses text that is no item', async () => {
    const page = open(schema, { home: 'Zone 1' });
    enter('Home', 'Mars');
    expect(await page.refusal()).toEqual({ home: expect.stringContaining('Mars') });
  });

  test('stays a select where the uiSchema asks for one', () => {
    open(schema, {}, { uiSchema: { home: { 'ui:widget': 'select' } } });
    expect(options('home')).toHaveLength(22);
  });
});
