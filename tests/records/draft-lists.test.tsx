import { act, cleanup, fireEvent } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { de } from 'bootstrap-form-kit/locales';
import { useDraft } from 'bootstrap-form-kit/react';
import { afterEach, describe, expect, test } from 'vitest';
import { enter, press } from '../support/changing-form';
import { edit } from '../support/editing';

afterEach(() => sessionStorage.clear());

const use = (form) => useDraft(form, 'draft');
const cells = [f.text('name', 'Name'), f.number('qty', 'Quantity')];
const keyed = [f.table('rows', 'Rows', [f.hidden('id'), ...cells])];
const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ id: name, name, qty: 1.5 }));

/** Edits one record, and opens the draft over another. */
async function reopen(nodes, before, change, after, { late = false, ...props } = {}) {
  edit(nodes, before, { use, ...props });
  await change();
  cleanup();
  const page = edit(nodes, late ? undefined : after, { use, ...props });
  page.refetch(after);
  return page.form;
}

describe.each([{}, { late: true }, { locale: de }])('a draft over a newer record, %#', (props) => {
  test('keeps what others did to the rows and cells that it did not edit', async () => {
    const rows = [{ ...a, name: 'A' }, { ...b, qty: 50 }, c];
    const change = () => enter('rows.0.qty', '7');
    const form = await reopen(keyed, { rows: [a, b] }, change, { rows }, props);
    expect(form.getValues().rows).toEqual([{ ...rows[0], qty: 7 }, rows[1], c]);
    act(() => form.reset());
    expect(form.getValues().rows).toEqual(rows);
  });

  test('brings back no row that others removed', async () => {
    const change = () => enter('rows.1.qty', '7');
    const form = await reopen(keyed, { rows: [a, b] }, change, { rows: [b] }, props);
    expect(form.getValues().rows).toEqual([{ ...b, qty: 7 }]);
  });
});

test('a row that was removed stays so, and one that is new on the server arrives', async () => {
  const change = () => press('Remove (Row 1)');
  const form = await reopen(keyed, { rows: [a, b] }, change, { rows: [a, b, c] });
  expect(form.getValues().rows).toEqual([b, c]);
});

test('so it is for rows with no key, in an object, and with lists and files inside', async () => {
  const row = [...cells, f.attachments('files', 'Files'), f.repeat('more', 'More', cells)];
  const nodes = [f.nested('order', [f.repeat('rows', 'Rows', row)])];
  const [x, y] = ['x', 'y'].map((name) => ({
    name,
    qty: 1,
    files: [{ id: name, name }],
    more: [{ name, qty: 2 }],
  }));
  const change = () => enter('order.rows.0.qty', '7');
  const form = await reopen(nodes, { order: { rows: [x] } }, change, { order: { rows: [y, x] } });
  expect(form.getValues().order.rows).toEqual([y, { ...x, qty: 7 }]);
});

test('and for the rows of a JSON document, with their undeclared keys', async () => {
  const item = { properties: { id: { type: 'string' }, qty: { type: 'number' } } };
  const definition = fromJSONSchema({ properties: { rows: { items: item } } });
  const change = () => enter('rows.0.qty', '7');
  const form = await reopen(definition, { rows: [a, b] }, change, { rows: [c, a, b] });
  expect(form.getValues().rows).toEqual([c, { ...a, qty: 7 }, b]);
});

test('the saved rows in a draft hold no password', () => {
  const nodes = [f.repeat('rows', 'Rows', [...cells, f.password('pin', 'PIN')])];
  edit(nodes, { rows: [{ ...a, pin: 'hunter2' }] }, { use });
  enter('rows.0.qty', '7');
  expect(sessionStorage.getItem('draft')).toMatch(/savedRows/);
  expect(sessionStorage.getItem('draft')).not.toMatch(/hunter2/);
});

describe('rows with no key get their stored passwords back', () => {
  const login = [f.text('name', 'Name'), f.password('pin', 'PIN')];
  const nodes = [
    f.repeat('rows', 'Rows', [...login, f.nested('in', [f.repeat('more', 'More', login)])]),
  ];
  const [x, y, z] = ['x', 'y', 'z'].map((name) => ({ name, pin: `secret ${name}` }));
  const row = (it, ...more) => ({ ...it, in: { more } });
  const stored = { rows: [row(x), row(y, x, z)] };
  const click = (intent) => fireEvent.click(document.querySelector(`[value="${intent}"]`));

  test.each([
    ['an edit', () => enter('rows.0.name', 'n'), [row({ ...x, name: 'n' }), row(y, x, z)]],
    [
      'an edit in the place of a removed row',
      () => (click('remove:0:rows'), enter('rows.0.name', 'n')),
      [row({ ...y, name: 'n' }, x, z)],
    ],
    [
      'the same further inside',
      () => (click('remove:0:rows.1.in.more'), enter('rows.1.in.more.0.name', 'n')),
      [row(x), row(y, { ...z, name: 'n' })],
    ],
    [
      'a new row in the place of a removed one',
      () => (click('remove:1:rows'), click('add:0:rows')),
      [row(x), row({ name: '', pin: '' })],
    ],
  ])('after %s, also twice', async (_, change, rows) => {
    await reopen(nodes, stored, change, stored);
    cleanup();
    const form = await reopen(nodes, stored, () => {}, stored, { late: true });
    expect(form.getValues().rows).toEqual(rows);
    expect(sessionStorage.getItem('draft')).not.toMatch(/secret/);
  });

  test('but never those of a row that has taken their place', async () => {
    const change = () => enter('rows.0.name', 'n');
    const form = await reopen(nodes, { rows: [row(x)] }, change, { rows: [row(z)] });
    expect(form.getValues().rows).toEqual([row({ name: 'n', pin: '' })]);
  });
});
