import * as f from 'bootstrap-form-kit';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';

// Most of these mistakes are compile errors too. Plain JavaScript has only the exceptions.
const define = (...nodes: unknown[]) => f.defineForm(nodes as never);
const text = (name: string, options?: object) => f.text(name, 'Label', options as never);
const ticked = f.is('box', true);
const box = f.checkbox('box', 'Box');

describe('names', () => {
  test.each([
    ['side by side', [text('a'), text('a')]],
    ['across the layout', [text('a'), f.group('Group', [f.row([f.cell(6, text('a'))])])]],
    ['with a button', [text('a'), f.submit('a', 'Send')]],
    ['with an add-on', [text('a', { suffix: f.button('a', 'Go') })]],
    ['with a container', [text('a'), f.nested('a', [])]],
    ['in and out of a when', [box, text('a'), f.when(ticked, [text('a')])]],
    ['in one branch', [box, f.when(ticked, [text('a'), text('a')])]],
    ['in two whens', [box, f.when(ticked, [text('a')]), f.when(ticked, [text('a')])]],
  ])('may not repeat %s', (_, nodes) => {
    expect(() => define(...nodes)).toThrow(
      'Field "a": this name is used twice. Rename one, or put it in nested().',
    );
  });

  test('may repeat in the two branches of a when, and at another level', () => {
    const twins = f.when(ticked, [text('a')], [text('a')]);
    expect(() => define(box, twins, f.nested('inner', [text('a')]))).not.toThrow();
  });

  test.each(['constructor', 'prototype', '__proto__', '__step'])('may not be %s', (name) => {
    const message = `Field "${name}": this name is reserved. Rename the field.`;
    expect(() => define(text(name))).toThrow(message);
    expect(() => define(f.repeat(name, 'Rows', []))).toThrow(message);
  });

  test.each(['', 'a.b', 'a[]', 'first name'])('may not be %j', (name) => {
    expect(() => define(text(name))).toThrow(
      `Field "${name}": a name holds letters, digits, _ and -. For a path, use nested().`,
    );
  });
});

describe('references', () => {
  const missing = f.is('nope', true);

  test.each([
    ['a rule', text('a', { rules: [f.equals(f.ref('nope'))] })],
    ['a list of limits', text('a', { rules: [f.oneOf(['b', f.ref('nope')])] })],
    ['onlyIf', text('a', { rules: [f.onlyIf(missing, [f.filled()])] })],
    ['required', text('a', { required: f.not(f.and(missing)) })],
    ['disabled', text('a', { disabled: missing })],
    ['when', f.when(missing, [text('a')])],
    ['dependsOn', f.select('a', 'Label', { items: f.dependsOn('nope', () => []) })],
    ['a button', f.submit('a', 'Send', { validate: ['nope'] })],
  ])('must exist in %s', (_, node) => {
    expect(() => define(node)).toThrow(
      'Field "a" refers to "nope", but there is no such field. Check its spelling.',
    );
  });

  test('must exist in a when that holds no field', () => {
    expect(() => define(f.when(missing, [f.content('Hi')]))).toThrow('A when() refers to "nope"');
  });

  test.each([
    ['a button', f.submit('nope', 'Send')],
    ['a field further in', f.nested('inner', [text('nope')])],
  ])('cannot reach %s', (_, node) => {
    expect(() => define(node, text('a', { required: missing }))).toThrow('refers to "nope"');
  });

  test.each([
    ['a → a', [f.when(f.is('a', 'x'), [text('a')])]],
    ['a → b → a', [text('a', { disabled: f.is('b', 'x') }), f.when(f.is('a', 'x'), [text('b')])]],
    ['a → a', [f.select('a', 'Label', { items: f.dependsOn('a', () => []) })]],
  ])('may not decide in a circle: %s', (circle, nodes) => {
    expect(() => define(...nodes)).toThrow(
      `Field "a": circular condition (${circle}). Remove one link.`,
    );
  });

  test('may check in a circle', () => {
    const unless = (name: string) => ({ required: f.is(name, f.blank()) });
    expect(() => define(text('a', unless('b')), text('b', unless('a')))).not.toThrow();
  });
});

test.each([0, 13, 1.5, '6', { md: 13 }, { huge: 6 }])('a cell cannot be %j wide', (width) => {
  expect(() => f.cell(width as never, text('a'))).toThrow(
    `The cell of "a" has the width ${JSON.stringify(width)}. Use 1 to 12,`,
  );
});

test.each([
  ...['dd.mm.yyyy', 'd.m.Y', 'DD.MM.YYYY', 'd.M.', 'd.yyyy', 'P', 'd.M.yyyy H:mm', ''].map(
    (format) => ['formattedDate', format] as const,
  ),
  ...['d.M.yyyy', 'd.M.yyyy h:mm', 'd.M.yyyy HH:MM', 'd.M.yyyy H:mm xxx'].map(
    (format) => ['formattedDateTime', format] as const,
  ),
])('%s cannot have the format %j', (kind, format) => {
  expect(() => f[kind]('a', 'Label', { format })).toThrow(
    `Field "a": cannot use the format "${format}". Use Unicode tokens, such as "d.M.yyyy`,
  );
});

const steps = () => f.steps([f.step('One', [])]);

// prettier-ignore
test.each([
  ['Field "a": give it items', () => f.select('a', 'Label', {} as never)],
  ['Field "a": two items have the value "1". Drop one.', () => f.radioList('a', 'Label', { items: [1, '1'] })],
  ['Field "a": a slider needs min below max', () => f.slider('a', 'Label', { min: 5, max: 5 })],
  ['Field "a": a custom control needs both', () => f.custom('a', 'Label', {} as never)],
  ['Field "a": min must be a whole number', () => f.repeat('a', 'Rows', [], { min: 3, max: 2 })],
  ['Field "a": write the limit "1.2.2024" like "1998-12-31".', () => f.date('a', 'Label', { rules: [f.min('1.2.2024')] })],
  ['Field "a": write the limit "noon" like "23:59".', () => f.time('a', 'Label', { rules: [f.noneOf(['noon'])] })],
  ['multipleOf(0) needs a number above 0.', () => f.multipleOf(0)],
  ['is("a", …) takes a value or a synchronous rule', () => f.is('a', f.checkAsync(() => true))],
  ['when() takes a condition', () => f.when(true as never, [])],
  ['steps() holds step() nodes only.', () => f.steps([text('a')])],
  ['A form has one steps() at most', () => define(steps(), steps())],
  ['outside any repeat().', () => define(f.repeat('a', 'Rows', [steps()]))],
  ['Wrap anything else in content().', () => define(createElement('hr'))],
])('a mistake is explained: %s', (message, make) => {
  expect(make).toThrow(message);
});

test('a definition cannot be changed, and nothing else passes for one', async () => {
  expect(Object.isFrozen(define(text('a')))).toBe(true);
  await expect(f.parseForm([text('a')] as never, {})).rejects.toThrow('Make one with defineForm()');
});

test('a cell of a wrong width throws with no field to name', () => {
  expect(() => f.cell(13 as never, null)).toThrow('The cell has the width 13.');
});

test('a reference into a repeat needs the number of a row', () => {
  const refer = (path: string) => () =>
    define(f.repeat('rows', 'Rows', [text('a')]), text('b', { required: f.is(path, 'x') }));
  expect(refer('rows.0.a')).not.toThrow();
  expect(refer('rows.a')).toThrow('refers to "rows.a"');
});
