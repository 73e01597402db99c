import { act } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { describe, expect, test } from 'vitest';
import { enter, input, press } from '../support/changing-form';
import { edit } from '../support/editing';

const list = (id = 'id', options = {}) => [
  f.repeat('rows', 'Rows', [f.hidden(id), f.text('text', 'Text')], { sortable: true, ...options }),
];

/** `'1:a 2:b'` as a record. */
const record = (text, id = 'id') => ({
  rows: text
    .split(' ')
    .filter(Boolean)
    .map((it) => ({ [id]: it.split(':')[0], text: it.split(':')[1] })),
});
const shown = ({ form }) =>
  form
    .getValues()
    .rows.map((row) => Object.values(row).join(':'))
    .join(' ');

describe.each([
  ['a key', 'code', { key: 'code' }],
  ['a hidden id', 'id', {}],
])('with %s', (_, id, options) => {
  const open = (text) => edit(list(id, options), record(text, id));

  test.each([
    ['2:b 3:c', '2:B 3:c'],
    ['3:c 2:b 1:a', '3:c 2:B 1:a'],
    ['4:d 1:x 2:y 3:c', '4:d 1:x 2:B 3:c'],
    ['1:a 3:c', '1:a 2:B 3:c'],
    ['1:a 4:b 3:c', '1:a 2:B 4:b 3:c'],
    ['', '2:B'],
  ])('an edit stays with its row when a refetch brings %j', (fetched, expected) => {
    const page = open('1:a 2:b 3:c');
    const element = input('rows.1.text');
    enter('rows.1.text', 'B');
    page.refetch(record(fetched, id));
    expect(shown(page)).toBe(expected);
    expect([element.isConnected, element.value]).toEqual([true, 'B']);
  });

  test('a refetch keeps what was removed, added and moved', async () => {
    const page = open('1:a 2:b 3:c');
    await press('Remove (Row 1)');
    await press('Move up (Row 2)');
    await press('Add row');
    enter('rows.2.text', 'new');
    page.refetch(record('1:x 2:y 3:z 4:d', id));
    expect(shown(page)).toBe('3:z 4:d 2:y :new');
  });

  test('a row that was typed into before the record came is a new one', () => {
    const page = edit(list(id, { ...options, min: 1 }));
    enter('rows.0.text', 'mine');
    page.refetch(record('1:a 2:b', id));
    expect(shown(page)).toBe(':mine 1:a 2:b');
  });

  describe.each([
    [
      'markSaved in the handler',
      async (page, saved, finish) => {
        act(() => page.form.markSaved(saved));
        await finish();
      },
    ],
    [
      'markSaved afterwards',
      async (page, saved, finish) => {
        await finish();
        act(() => page.form.markSaved(saved));
      },
    ],
    [
      'defaults in the handler',
      async (page, saved, finish) => {
        page.refetch(saved);
        await finish();
      },
    ],
    [
      'defaults afterwards',
      async (page, saved, finish) => {
        await finish();
        page.refetch(saved);
      },
    ],
  ])('saved through %s', (_, answer) => {
    async function addAndSave() {
      const page = open('1:a');
      await press('Add row');
      enter('rows.1.text', 'b');
      return [page, await page.startSaving()];
    }

    test.each(['1:a 2:b', '1:A 2:B', '2:b 1:a', '7:a 8:b'])(
      'the form becomes %j and has no changes',
      async (saved) => {
        const [page, finish] = await addAndSave();
        await answer(page, record(saved, id), finish);
        expect([shown(page), page.form.isDirty(), page.form.getChanges()]).toEqual([
          saved,
          false,
          {},
        ]);
      },
    );

    test('what was typed and added meanwhile stays, and the sent row gets its id', async () => {
      const [page, finish] = await addAndSave();
      enter('rows.1.text', 'bb');
      await press('Add row');
      await answer(page, record('1:a 2:b', id), finish);
      expect(shown(page)).toBe('1:a 2:bb :');
    });

    test('a sent row that was removed meanwhile stays removed', async () => {
      const [page, finish] = await addAndSave();
      await press('Remove (Row 2)');
      await answer(page, record('1:a 2:b', id), finish);
      expect([shown(page), page.form.isDirty()]).toEqual(['1:a', true]);
    });
  });

  test('a refetch after a refused save takes nothing away', async () => {
    const page = open('1:a');
    await press('Add row');
    enter('rows.1.text', 'b');
    await (
      await page.startSaving()
    )({ formErrors: ['No.'] });
    page.refetch(record('1:x', id));
    expect(shown(page)).toBe('1:x :b');
  });

  test('rows that code has replaced are not mixed with those that stood there', () => {
    const page = open('1:a 2:b');
    act(() => page.form.setValues(record('2:b 9:a', id)));
    page.refetch(record('1:x 2:y', id));
    expect(shown(page)).toBe('2:y 9:a');
  });
});

describe('with nothing that identifies a row', () => {
  test.each([
    ['2:b 3:c', '2:B 3:c'],
    ['3:c 2:b 1:x', '3:c 2:B 1:x'],
    ['2:y 3:c', '1:a 2:B 3:c'],
    ['1:a 4:b 3:c', '1:a 2:B 3:c'],
  ])(
    'a refetch of %j matches by the old defaults, or leaves the list alone',
    (fetched, expected) => {
      const page = edit(list('token'), record('1:a 2:b 3:c', 'token'));
      enter('rows.1.text', 'B');
      page.refetch(record(fetched, 'token'));
      expect(shown(page)).toBe(expected);
    },
  );

  test('the server finds the stored row of each posted one', async () => {
    const nodes = [
      f.repeat('rows', 'Rows', [f.text('by', 'By', { readOnly: true }), f.text('text', 'Text')], {
        sortable: true,
      }),
    ];
    const page = edit(nodes, { rows: ['Ann', 'Bob', 'Cy'].map((by) => ({ by, text: '' })) });
    await press('Remove (Row 1)');
    await press('Add row');
    await press('Move up (Row 3)');
    expect((await page.post()).values.rows.map(({ by }) => by)).toEqual(['Bob', '', 'Cy']);
  });
});

test('rows inside rows get their ids, and keep their edits', async () => {
  const inner = f.repeat('parts', 'Parts', [f.hidden('id'), f.text('name', 'Name')], {
    addLabel: 'Add part',
  });
  const page = edit([f.repeat('rows', 'Rows', [f.hidden('id'), inner])], { rows: [] });
  await press('Add row');
  await press('Add part');
  enter('rows.0.parts.0.name', 'a');
  await page.save();
  enter('rows.0.parts.0.name', 'ab');
  page.refetch({ rows: [{ id: '1', parts: [{ id: '5', name: 'a' }] }] });
  expect(page.form.getValues()).toEqual({ rows: [{ id: '1', parts: [{ id: '5', name: 'ab' }] }] });
});

test('a key that is no control of the row is explained', () => {
  expect(() => f.defineForm(list('id', { key: 'code' }))).toThrow(
    'its key "code" is no control of a row',
  );
});

test.each([
  ['in German', (page) => page],
  ['in German, and then shown in English', (page) => page.update({ locale: undefined })],
])('a copy through react-hook-form of a number typed %s has the same value', (_, then) => {
  const page = edit(
    [f.repeat('r', 'Rows', [f.number('n', 'N'), f.number('kept', 'Kept')])],
    { r: [{ kept: '1.234' }] },
    { locale: de },
  );
  enter('r.0.n', '1,234');
  then(page);
  const { getValues, setValue } = page.form.hookForm;
  act(() => setValue('r', [getValues('r.0'), getValues('r.0')]));
  expect(page.form.getValues().r).toEqual(Array(2).fill({ n: 1.234, kept: 1.234 }));
});
