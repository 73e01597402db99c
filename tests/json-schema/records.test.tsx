import { act, cleanup, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { BootstrapForm, useDraft, useFieldValue } from 'bootstrap-form-kit/react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test } from 'vitest';
import {
  boolean,
  input,
  integer,
  list,
  map,
  names,
  object,
  open,
  press,
  string,
  tick,
  type,
} from './support';

const schema = object({
  name: string,
  count: integer,
  secret: { type: 'string', format: 'password' },
  rows: list(object({ text: string, by: { ...string, readOnly: true } })),
});
const row = (sku, text) => ({ sku, text, by: `by ${sku}` });
const stored = { rev: 1, name: 'a', rows: [row(1, 'a'), row(2, 'b'), row(3, 'c')] };

afterEach(() => sessionStorage.clear());

describe('new defaults', () => {
  test('may arrive late, or differ only in what no field shows', async () => {
    const page = open(schema);
    type('count', '1');
    page.refetch(stored);
    page.refetch({ ...stored, rev: 2 });
    expect(await page.save()).toEqual({
      values: { ...stored, rev: 2, count: 1 },
      changes: { count: 1 },
    });
  });

  test('leave an edit with its row', async () => {
    const page = open(schema, stored);
    type('rows.1.text', 'edited');
    page.refetch({ ...stored, rows: stored.rows.slice(1) });
    expect((await page.sent()).rows).toEqual([row(2, 'edited'), row(3, 'c')]);
  });

  test('that change an edited row keep both changes, and bring their new rows', async () => {
    const [a, b, c] = [1, 2, 3].map((id) => ({ ...row(id, 'text'), id }));
    const page = open(schema, { rows: [a, b] });
    type('rows.1.text', 'edited');
    page.refetch({ rows: [a, { ...b, sku: 8 }, c] });
    expect((await page.sent()).rows).toEqual([a, { ...b, sku: 8, text: 'edited' }, c]);
  });

  test('that change an edited entry of a map bring their new keys', async () => {
    const page = open(map(string), { a: '1', b: '2' });
    type('entries.1.value', 'mine');
    page.refetch({ a: '1', b: 'theirs', c: '3' });
    expect(await page.sent()).toEqual({ a: '1', b: 'mine', c: '3' });
  });

  test('after a save give a new row its id, and keep what was typed since', async () => {
    const page = open(schema, stored);
    press('add:0:rows');
    type('rows.3.text', 'd');
    type('rows.0.text', 'x');
    const end = await page.startSaving();
    type('rows.3.text', 'later');
    await end();
    const saved = { ...stored, rev: 2, rows: [row(1, 'x'), ...stored.rows.slice(1), row(4, 'd')] };
    page.refetch(saved);
    expect(await page.sent()).toEqual({ ...saved, rows: saved.rows.with(3, row(4, 'later')) });
  });

  test('are what was sent, after markSaved, also for a server that has saved it', async () => {
    const page = open(schema, stored);
    type('rows.1.text', 'once');
    const { values } = await page.save();
    act(() => page.form.markSaved());
    expect([page.form.isDirty(), page.form.getChanges(), page.form.getValues()]).toEqual([
      false,
      {},
      values,
    ]);
    type('rows.1.text', 'twice');
    expect((await page.post({ defaultValues: values })).values.rows[1]).toEqual(row(2, 'twice'));
  });

  test('that are no JSON break nothing', async () => {
    const circle = { name: 'a' };
    circle.self = circle;
    const page = open(schema, circle);
    page.refetch({ count: 5n, name: undefined, at: new Date(0) });
    expect(await page.sent()).toEqual({ count: 5, at: '1970-01-01T00:00:00.000Z' });
  });

  test('are not reached by what a handler does to the values', async () => {
    const page = open(schema, { list: [1] });
    (await page.save()).values.list.push(2);
    expect(page.form.getValues()).toEqual({ list: [1] });
  });

  test('are none for a form that starts over under a new key', () => {
    const page = open({ ...string, default: 'a' });
    type('value', 'b');
    page.update({ formKey: 2 });
    expect(page.form.getValues()).toBe('a');
  });
});

test('what cannot be read is missing from the values, and is no change', () => {
  const page = open(schema, { count: 1 }, { use: (form) => useFieldValue(form, 'count') });
  expect(page.used).toBe(1);
  type('count', 'x');
  expect([page.used, page.form.getValues(), page.form.getChanges()]).toEqual([undefined, {}, {}]);
});

describe('a draft', () => {
  const use = (form) => useDraft(form, 'draft');

  test('brings back rows with what they began as, and holds no secret', async () => {
    open(schema, stored, { use });
    press('remove:0:rows');
    type('rows.0.text', 'edited');
    press('add:0:rows');
    type('secret', 'hunter2');
    expect(sessionStorage.getItem('draft')).not.toMatch(/hunter2|sku|rev/);
    cleanup();
    expect(await open(schema, stored, { use }).sent()).toEqual({
      ...stored,
      rows: [row(2, 'edited'), row(3, 'c'), {}],
    });
  });

  const [a, b] = ['a', 'b'].map((name) => ({ name, password: `of ${name}` }));
  const rename = (at) => type(`value.${at}.name`, 'x');
  const [add, remove] = ['add', 'remove'].map((it) => () => press(`${it}:0:value`));

  test.each([
    ['is edited', () => rename(0), [{ ...a, name: 'x' }, b]],
    ['takes the place of another', () => (remove(), rename(0)), [{ ...b, name: 'x' }]],
    ['is added', () => (add(), rename(2)), [a, b, { name: 'x' }]],
    ['is added for others', () => (remove(), remove(), add(), rename(0)), [{ name: 'x' }]],
  ])('leaves each row its own stored password when one %s', async (_, change, expected) => {
    const users = list(object({ name: string, password: string }));
    open(users, [a, b], { use });
    change();
    cleanup();
    expect(await open(users, [a, b], { use }).sent()).toEqual(expected);
  });

  test('keeps what a row began as when it is unsure which new row that is', () => {
    const first = open(schema, { rows: [{ sku: 1 }] }, { use });
    type('rows.0.text', 'edited');
    first.unmount();
    const page = open(schema, { rows: [{ sku: 1 }] }, { use });
    type('rows.0.text', 'again');
    page.refetch({ rows: [{ sku: 2 }] });
    expect(page.form.getValues().rows).toEqual([{ sku: 1, text: 'again' }]);
  });

  test('never gives an edit to another row', async () => {
    open(schema, { rows: [{ id: 1 }, { sku: 2 }] }, { use });
    type('rows.0.text', 'first');
    type('rows.1.text', 'second');
    cleanup();
    const page = open(schema, { rows: [{ sku: 3 }, { id: 1, rev: 2 }] }, { use });
    expect(page.form.getValues().rows).toEqual([
      { id: 1, rev: 2, text: 'first' },
      { text: 'second' },
    ]);
  });
});

describe('code', () => {
  const wide = object({
    'a.b': string,
    note: { type: ['string', 'null'] },
    at: object({ x: integer, y: { ...integer, default: 1 } }),
    env: map(string),
    tags: list(string),
    port: { type: ['string', 'integer'] },
    meta: {},
    pair: list([string], { additionalItems: integer }),
  });
  const full = {
    rev: 1,
    'a.b': 'x',
    note: 'n',
    at: { x: 1, y: 2, z: 3 },
    env: { 'k.1': 'v' },
    tags: ['a'],
    port: '80',
    meta: { a: { b: 1 }, c: 2 },
    pair: ['a', 1],
  };

  test.each([
    ['a.b', 'y', { 'a.b': 'y' }],
    ['a_b', null, { 'a.b': null }],
    ['note', null, { note: null }],
    ['at.x', 5, { at: { x: 5 } }],
    ['at', { x: 5 }, { at: { x: 5 } }],
    ['at', null, { at: { x: null, y: null } }],
    ['env.k.1', 'w', { env: { 'k.1': 'w' } }],
    ['env.new.key', 'w', { env: { 'new.key': 'w' } }],
    ['env.0.key', 'k', { env: { 'k.1': null, k: 'v' } }],
    ['env', { b: '' }, { env: { 'k.1': null, b: '' } }],
    ['tags', ['', 'b\r\n'], { tags: ['', 'b\r\n'] }],
    ['tags.0', 'b', { tags: ['b'] }],
    ['tags.0.value', 'b', { tags: ['b'] }],
    ['port', 80, { port: 80 }],
    ['port-type', 1, { port: 80 }],
    ['meta.a.b', 2, { meta: { a: { b: 2 } } }],
    ['pair.1', 2, { pair: ['a', 2] }],
  ])('sets %s to %j', (path, value, changes) => {
    const page = open(wide, full);
    act(() => page.form.setValue(path, value));
    expect(page.form.getChanges()).toEqual(changes);
  });

  test.each(['nothing', 'at.nothing', 'tags.5'])('is told that there is no %s', (path) => {
    expect(() => open(wide, full).form.setValue(path, 1)).toThrow(
      `no field or button named "${path}"`,
    );
  });

  test('sets some values, and leaves the rest as typed', async () => {
    const page = open(wide, full);
    type('at.y', 'half typed');
    act(() => page.form.setValues({ at: { x: 7 }, note: null }));
    act(() => page.form.setValues(undefined));
    expect(input('at.y')).toHaveValue('half typed');
    type('at.y', '2');
    expect(await page.sent()).toEqual({ ...full, note: null, at: { ...full.at, x: 7 } });
  });

  test('sets the keys of another branch, and other keys', async () => {
    const anyOf = ['a', 'b'].map((key) => object({ [key]: string }, { required: [key] }));
    const page = open(object({ c: string }, { anyOf, additionalProperties: string }), {
      a: '1',
      x: '2',
      y: '3',
    });
    act(() => page.form.setValues({ c: '0' }));
    expect(names()).toContain('a');
    act(() => page.form.setValues({ b: '4', y: null, z: '5' }));
    expect(await page.sent()).toEqual({ x: '2', z: '5', c: '0', b: '4' });
  });

  test.each([
    ['a.b', 'a_b'],
    ['env.k.1', 'env.0.value'],
    ['tags.0', 'tags.0.value'],
    ['meta.a.b', 'meta'],
    ['pair.1', 'pair.more.0.value'],
  ])('shows an error for %s at %s', async (path, name) => {
    const page = open(wide, full);
    page.onSubmit.mockReturnValue({ errors: { [path]: 'Taken.', rev: 'Too old.' } });
    await page.save();
    expect(input(name)).toHaveAccessibleDescription('Taken.');
    expect(screen.getByText('Too old.')).toHaveClass('alert');
  });

  test('shows an error for a row of a document that is a list', () => {
    const page = open(list(object({ a: string })), [{}]);
    act(() => page.form.setErrors({ errors: { '0.a': 'Taken.' } }));
    expect(input('value.0.a')).toHaveAccessibleDescription('Taken.');
  });
});

describe('a server', () => {
  const form = fromJSONSchema(schema);

  test('without the document gives what was shown', async () => {
    const page = open(schema, stored);
    const { values } = await page.post({ defaultValues: undefined });
    expect(values).toEqual({ name: 'a', rows: stored.rows.map(({ text, by }) => ({ text, by })) });
  });

  const asInput = { 'posted-by': 'page' };

  test('reads input that no page has made', async () => {
    const body = { ...asInput, name: 'a', rows: [{ text: 'x' }, { text: 'b' }] };
    expect((await f.parseForm(form, body, { defaultValues: stored })).values).toEqual({
      ...stored,
      rows: [row(1, 'x'), row(2, 'b')],
    });
    const oneOf = ['a', 'b'].map((key) => object({ [key]: integer }, { required: [key] }));
    const other = fromJSONSchema(
      object(
        {
          n: { ...integer, default: 2 },
          tags: list(string),
          on: boolean,
          id: { type: ['string', 'integer'] },
        },
        { oneOf },
      ),
    );
    expect(
      (await f.parseForm(other, { ...asInput, b: 1, tags: ['a'], on: true, id: 'x' })).values,
    ).toEqual({
      n: 2,
      tags: ['a'],
      on: true,
      id: 'x',
      b: 1,
    });
  });

  test('fills the rows that a new list starts with', async () => {
    const needed = fromJSONSchema(list(integer, { minItems: 2 }));
    expect((await f.parseForm(needed, { ...asInput, value: [1, 2] })).values).toEqual([1, 2]);
  });

  test('gives a stored row to one posted row at most, and takes no document from a request', async () => {
    open(schema, stored);
    const mark = input('rows.1.stored-row').value;
    const rows = [
      { 'stored-row': mark, text: 'x' },
      { 'stored-row': mark, __row: 'new' },
      { 'stored-row': '{"toString":1}', __row: 'new' },
    ];
    const result = await f.parseForm(
      form,
      { ...asInput, 'stored-row': '{"admin":true}', rows },
      { defaultValues: stored },
    );
    expect(result.values).toEqual({ rev: 1, rows: [row(2, 'x'), {}, {}] });
    expect(result.input.rows[2]['stored-row']).toBe('');
  });

  test('sends back no password, nor anything that no field shows', async () => {
    const layout = (all) => [
      ...Object.values(all),
      f.submit('later', 'Later', { validate: false }),
    ];
    const result = await f.parseForm(
      fromJSONSchema(schema, { layout }),
      { secret: 'hunter2', later: '' },
      { defaultValues: { secret: 'hunter2' } },
    );
    expect(result.partial.secret).toBe('hunter2');
    expect(JSON.stringify(result)).not.toContain('hunter2');
  });
});

describe('without JavaScript', () => {
  function visit(definition, defaultValues) {
    const show = (result?) => {
      document.body.innerHTML = renderToString(
        <BootstrapForm {...{ form: definition, defaultValues, result }} action="/" />,
      );
    };
    show();
    return async (intent?) => {
      const data = new FormData(document.forms[0]);
      if (intent) data.append('__intent', intent);
      const result = await f.parseForm(definition, data, { defaultValues });
      if (!result.ok) show(JSON.parse(JSON.stringify(result)));
      return result;
    };
  }

  test('rows are edited, removed and added, and stay what they were', async () => {
    const post = visit(fromJSONSchema(schema), stored);
    type('rows.1.text', 'edited');
    await post('remove:0:rows');
    await post('add:0:rows');
    type('rows.2.text', 'new');
    expect((await post()).values).toEqual({
      ...stored,
      rows: [row(2, 'edited'), row(3, 'c'), { text: 'new' }],
    });
  });

  test('a condition brings up its fields', async () => {
    const conditional = object(
      { on: boolean },
      { if: { required: ['on'] }, then: object({ port: { ...integer, default: 1 } }) },
    );
    const post = visit(fromJSONSchema(conditional), {});
    tick('on');
    expect((await post()).formErrors[0]).toMatch(/more fields/);
    expect((await post()).values).toEqual({ on: true, port: 1 });
  });
});
