import { act } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { enter, input, press, toggle } from '../support/changing-form';
import { edit } from '../support/editing';

// Which submit a record answers, and which of its rows is which.

const nodes = [
  f.text('name', 'Name'),
  f.text('note', 'Note'),
  f.password('secret', 'Secret'),
  f.repeat('rows', 'Rows', [f.hidden('id'), f.text('text', 'Text')]),
  f.submit('preview', 'Preview', { validate: false }),
];
const stored = { name: 'Ann', note: '', secret: '', rows: [] };
const rows = (...list) => ({
  ...stored,
  rows: list.map((it) => ({ id: it.split(':')[0], text: it.split(':')[1] })),
});

async function addRow(text) {
  await press('Add row');
  enter([...document.querySelectorAll('[name$=text]')].at(-1).name, text);
}

describe.each([
  ['markSaved', (page, record) => act(() => page.form.markSaved(record))],
  ['defaultValues', (page, record) => page.refetch(record)],
])('through %s', (_, answer) => {
  test('the answer to an earlier save does not undo a later one', async () => {
    const page = edit(nodes, stored);
    for (const name of ['A', 'Al']) {
      enter('name', name);
      await page.save();
    }
    answer(page, { ...stored, name: 'A' });
    expect(input('name')).toHaveValue('Al');
    answer(page, { ...stored, name: 'Al' });
    expect(page.form.isDirty()).toBe(false);
  });

  test('two answers to the same values leave what was typed since', async () => {
    const page = edit(nodes, stored);
    enter('name', 'Al');
    await page.save();
    await page.save();
    enter('note', 'Mine');
    answer(page, { ...stored, name: 'Al' });
    answer(page, { ...stored, name: 'Al' });
    expect(page.form.getChanges()).toEqual({ note: 'Mine' });
  });

  test('a row that was sent twice with no id stays one row', async () => {
    const page = edit(nodes, rows('1:a'));
    await addRow('b');
    await page.save();
    enter('rows.1.text', 'bb');
    await page.save();
    enter('rows.1.text', 'bbb');
    answer(page, rows('1:a', '2:b'));
    answer(page, rows('1:a', '3:bb'));
    expect(page.form.getValues()).toEqual(rows('1:a', '3:bbb'));
  });

  test('an edit stays with its row when the server tidies and sorts new rows', async () => {
    const page = edit(nodes, stored);
    await addRow('z');
    await addRow('a');
    await page.save();
    enter('rows.0.text', 'zz');
    answer(page, rows('1:A', '2:Z'));
    expect(page.form.getValues()).toEqual(rows('1:A', '2:zz'));
  });

  test('an answer during the handler also empties a password and drops a blank row', async () => {
    const page = edit(nodes, stored);
    enter('name', 'Al');
    enter('note', 'New');
    enter('secret', 'hunter2');
    await addRow('a');
    await addRow('');
    const finish = await page.startSaving();
    const saved = { ...rows('1:a'), name: 'Al', note: 'New' };
    answer(page, saved);
    await finish();
    expect([page.form.getValues(), page.form.isDirty()]).toEqual([saved, false]);
  });
});

test('a refetch during a save is not taken for its answer', async () => {
  const page = edit(nodes, stored);
  enter('name', 'Mine');
  enter('note', 'Mine');
  const finish = await page.startSaving();
  page.refetch({ ...stored, name: 'Theirs' });
  await finish();
  expect(page.form.getChanges()).toEqual({ name: 'Mine', note: 'Mine' });
});

test('a refetch after a narrowed button takes no edit away', async () => {
  const page = edit(nodes, stored);
  enter('name', 'Mine');
  await press('Preview');
  page.refetch({ ...stored, note: 'Theirs' });
  expect(page.form.getValues()).toMatchObject({ name: 'Mine', note: 'Theirs' });
});

test('markSaved() leaves unsaved what a narrowed button has left out', async () => {
  const page = edit([f.integer('n', 'N'), ...nodes], { ...stored, n: 1 });
  enter('n', 'many');
  enter('name', 'Mine');
  await press('Preview');
  act(() => page.form.markSaved());
  expect([input('n').value, page.form.getChanges()]).toEqual(['many', {}]);
  act(() => page.form.reset());
  expect(page.form.getValues()).toMatchObject({ n: 1, name: 'Mine' });
});

test('markSaved() does not call saved what was disabled, and so not sent', async () => {
  const list = [f.checkbox('lock', 'Lock'), f.text('a', 'A', { disabled: f.is('lock', true) })];
  const page = edit(list, { a: 'Stored' });
  enter('a', 'Mine');
  toggle('lock');
  await page.save();
  act(() => page.form.markSaved());
  expect(input('a')).toHaveValue('Stored');
});

test('a row that is typed on during an action gets its id from the defaults that follow', async () => {
  const page = edit(nodes, stored, { action: async () => null });
  await addRow('a');
  const action = async () => void enter('rows.0.text', 'ab');
  page.update({ action });
  await page.save();
  page.refetch(rows('1:a'));
  expect(page.form.getValues()).toEqual(rows('1:ab'));
});

test('a list that an edit brings up is no change, on the server either', async () => {
  const row = [f.checkbox('on', 'On'), f.when(f.is('on', true), [f.text('more', 'More')])];
  const page = edit(
    [f.checkbox('show', 'Show'), f.when(f.is('show', true), [f.repeat('rows', 'Rows', row)])],
    { rows: [{ on: false, more: 'Hidden' }] },
  );
  toggle('show');
  expect([page.form.getChanges(), (await page.post()).changes]).toEqual([
    { show: true },
    { show: true },
  ]);
});
