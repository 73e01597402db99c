import { act, cleanup } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { useDraft } from 'bootstrap-form-kit/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { enter, input, press, wait } from '../support/changing-form';
import { edit } from '../support/editing';
import sample from './draft-v1.json?raw';

const items = ['a', 'b', 'L'];
const first = [
  f.text('name', 'Name'),
  f.text('note', 'Note'),
  f.password('secret', 'Secret'),
  f.upload('file', 'File'),
  f.number('price', 'Price'),
  f.formattedDate('day', 'Day'),
  f.checkbox('ship', 'Ship'),
  f.select('size', 'Size', { items }),
  f.checkboxList('tags', 'Tags', { items }),
  f.nested('address', [f.text('city', 'City'), f.text('zip', 'Zip')]),
  f.custom('stars', 'Stars', { widget: () => null, schema: z.unknown() }),
];
const rows = f.repeat('rows', 'Rows', [
  f.hidden('id'),
  f.integer('qty', 'Quantity'),
  f.password('pin', 'PIN'),
]);
const nodes = [f.steps([f.step('One', first), f.step('Two', [rows])])];
const stored = {
  name: 'Ann',
  note: 'Saved',
  address: { zip: '0150' },
  rows: [
    { id: '1', qty: 1 },
    { id: '2', qty: 2 },
  ],
};

function open(record = stored, { list = nodes, storage, ...props } = {}) {
  cleanup();
  return edit(list, record, { use: (form) => useDraft(form, 'key', { storage }), ...props });
}

afterEach(() => sessionStorage.clear());

describe.each([
  ['at once', () => open()],
  [
    'late',
    () => {
      const page = open(null);
      page.refetch(stored);
      return page;
    },
  ],
])('with a record that comes %s', (_, reload) => {
  // Every release has to open this file as it is.
  test('a draft of version 1 opens whole', () => {
    sessionStorage.setItem('key', sample);
    const page = reload();
    expect(page.form.getValues()).toEqual({
      ...{
        name: '',
        note: 'Saved',
        secret: '',
        file: null,
        price: 1234.5,
        day: '2024-02-01',
        ship: true,
        size: 'L',
        tags: ['a', 'b'],
      },
      ...{
        address: { city: 'Oslo', zip: '0150' },
        stars: { count: 3 },
        rows: [
          { id: '2', pin: '' },
          { id: '', qty: 7, pin: '' },
        ],
      },
    });
    expect(input('rows.0.qty')).toHaveValue('viele');
    expect(input('rows.0.qty')).toBeVisible();
    expect(page.used.restored).toBe(true);
  });

  test('what was typed, the rows and the step outlast two reloads, but no password or file', async () => {
    expect(open().used.restored).toBe(false);
    enter('name', '');
    enter('secret', 'hunter2');
    await userEvent.upload(input('file'), new File([''], 'cv.pdf'));
    await press('Next');
    await press('Remove (Row 1)');
    enter('rows.0.pin', 'hunter3');
    expect(sessionStorage.getItem('key')).not.toMatch(/hunter|cv|Saved/);
    reload();
    enter('price', '5');
    expect(reload().form.getChanges()).toEqual({
      name: '',
      price: 5,
      rows: [{ id: '2', qty: 2, pin: '' }],
    });
    expect(input('rows.0.qty')).toBeVisible();
  });
});

describe('a restored draft', () => {
  const reopen = (change) => (open(), change(), open());

  test('lets a refetch bring a new row', () => {
    const page = reopen(() => enter('rows.0.qty', '5'));
    page.refetch({ ...stored, rows: [...stored.rows, { id: '3', qty: 3 }] });
    expect(page.form.getValues().rows.map(({ qty }) => qty)).toEqual([5, 2, 3]);
  });

  test('gives way to markSaved, and is cleared', () => {
    const page = reopen(() => enter('name', 'bob'));
    act(() => page.form.markSaved({ ...stored, name: 'Bob' }));
    expect([input('name').value, sessionStorage.length]).toEqual(['Bob', 0]);
  });

  test('that the record has caught up with is no draft', () => {
    open();
    enter('name', 'Bob');
    const page = open({ ...stored, name: 'Bob' });
    expect([page.used.restored, sessionStorage.length]).toEqual([false, 0]);
  });

  test('waits through new definitions for a record that comes late', () => {
    open();
    enter('name', '');
    const page = open(null);
    page.redefine(nodes);
    page.refetch(stored);
    expect(page.form.getChanges()).toEqual({ name: '' });
  });

  test('of a new record gives way to the record that its save makes', async () => {
    open(null);
    enter('name', 'ann');
    const page = open(null);
    const finish = await page.startSaving();
    page.refetch({ name: 'Ann' });
    await finish();
    expect([input('name').value, sessionStorage.length]).toEqual(['Ann', 0]);
  });

  test('of a new record can be discarded', () => {
    open(null);
    enter('name', 'Ann');
    const page = open(null);
    act(() => page.form.reset());
    expect([page.used.restored, sessionStorage.length]).toEqual([false, 0]);
  });

  test('leaves what the page holds already', () => {
    open();
    enter('name', 'Old');
    enter('note', 'Old');
    const result = { ok: false, errors: {}, formErrors: ['No.'], input: { name: 'New' } };
    expect(open(stored, { result }).form.getChanges()).toEqual({ name: 'New', note: 'Old' });
  });
});

test.each([
  [true, 0],
  [false, 1],
])('when the page is left, posted: %s, there are %i drafts', async (posted, count) => {
  vi.useFakeTimers();
  const page = open(stored, { action: '/save', list: [first[0]] });
  document.forms[0].addEventListener('submit', (event) => event.preventDefault());
  enter('name', 'Bob');
  if (posted) await act(async () => void page.form.submit());
  await wait(0);
  dispatchEvent(new Event('pagehide'));
  expect(sessionStorage.length).toBe(count);
});

test('a draft can be discarded', () => {
  sessionStorage.setItem('key', sample);
  const page = open();
  act(() => page.used.discard());
  expect([page.used.restored, page.form.isDirty(), sessionStorage.length]).toEqual([
    false,
    false,
    0,
  ]);
});

test('a refusal keeps the draft, and a success clears it unless more was typed', async () => {
  const page = open();
  enter('name', 'Bob');
  await (
    await page.startSaving()
  )({ formErrors: ['No.'] });
  expect(sessionStorage.length).toBe(1);
  const finish = await page.startSaving();
  enter('note', 'More');
  await finish();
  expect(sessionStorage.getItem('key')).toContain('More');
  await page.save();
  page.refetch({ ...stored, price: 1 });
  expect(sessionStorage.length).toBe(0);
});

test('a draft from an older definition restores the fields that still fit', () => {
  sessionStorage.setItem('key', sample);
  const list = [
    f.number('price', 'Price'),
    f.text('ship', 'Ship'),
    f.text('address', 'A'),
    f.nested('rows', [f.text('id', 'Id')]),
    f.password('size', 'S'),
  ];
  expect(open({}, { list }).form.getChanges()).toEqual({ price: 1234.5 });
});

test.each([
  '{',
  'null',
  '[]',
  '{"version":2,"fields":{"name":"x"}}',
  '{"version":1,"fields":{"name":5,"tags":[{}],"rows":"x","__proto__":{"note":"x"}},"step":"x"}',
  '{"version":1,"spelling":{"code":"not a tag"},"fields":{"price":"1"}}',
])('the damaged draft %s leaves the form as it is', (text) => {
  sessionStorage.setItem('key', text);
  const page = open();
  expect([page.used.restored, page.form.isDirty()]).toEqual([false, false]);
});

test('a full or forbidden storage does not break the form', async () => {
  const refuse = () => {
    throw new Error('Refused');
  };
  const page = open(stored, { storage: { getItem: refuse, setItem: refuse, removeItem: refuse } });
  enter('name', 'Bob');
  expect((await page.save()).changes).toEqual({ name: 'Bob' });
});

describe("a widget's value in a draft", () => {
  const widget = f.custom('value', 'Value', { widget: () => null, schema: z.unknown() });
  const list = [widget, f.repeat('rows', 'Rows', [f.text('name', 'Name'), widget])];
  const value = { id: 2n ** 70n, days: [new Date(0), new Date(NaN)], text: '1970-01-01' };

  test('comes back with its dates and bigints', () => {
    const record = { rows: [{ name: 'a', value }] };
    const page = open(record, { list });
    act(() => page.form.setValue('value', value));
    enter('rows.0.name', 'b');
    expect(open(record, { list }).form.getChanges()).toEqual({
      value,
      rows: [{ name: 'b', value }],
    });
  });

  test('is read as version 1 spells it', () => {
    const fields = { value: [{ '~date': '1970-01-01T00:00:00.000Z' }, { '~bigint': '-5' }] };
    sessionStorage.setItem('key', JSON.stringify({ version: 1, fields }));
    expect(open({}, { list }).form.getValues().value).toEqual([new Date(0), -5n]);
  });

  test('is left out alone if it holds itself', () => {
    class Editor {
      self = this;
    }
    const page = open({ rows: [{ name: 'a' }] }, { list });
    act(() => page.form.setValue('value', new Editor()));
    enter('rows.0.name', 'b');
    expect(open({ rows: [{ name: 'a' }] }, { list }).form.getChanges()).toEqual({
      rows: [{ name: 'b', value: null }],
    });
  });
});
