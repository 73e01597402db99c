import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { fromZod } from 'bootstrap-form-kit/zod';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { enter, errors, input, press, toggle } from '../support/changing-form';
import { edit, gate } from '../support/editing';

const product = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.number('price', 'Price'),
  f.password('again', 'Again', { omitted: true }),
  f.checkboxList('tags', 'Tags', { items: ['a', 'b'] }),
  f.nested('size', [f.integer('width', 'Width'), f.integer('height', 'Height')]),
  f.checkbox('ship', 'Ship'),
  f.when(
    f.is('ship', true),
    [f.text('street', 'Street'), f.text('note', 'Note'), f.nested('box', [f.text('kind', 'Kind')])],
    [f.text('shop', 'Shop', { defaultValue: 'Main' })],
  ),
  f.repeat('rows', 'Rows', [f.hidden('id'), f.text('text', 'Text')]),
]);

const stored = {
  ...{ name: 'Tea', price: '7.50', tags: ['b', 'a'], size: { width: 1, height: 2 }, extra: 1 },
  ...{
    ship: 't',
    street: 'High St',
    box: { kind: 'tin' },
    rows: [
      { id: 1, text: 'a' },
      { id: 2, text: 'b' },
    ],
  },
};

test.each([
  ['nothing', () => {}, {}],
  ['another spelling', () => (enter('price', '7,5'), enter('name', ' Tea ')), {}],
  ['an omitted field', () => enter('again', 'x'), {}],
  ['a number', () => enter('price', '8'), { price: 8 }],
  ['an erased number', () => enter('price', ''), { price: null }],
  ['a nested field', () => enter('size.width', '3'), { size: { width: 3 } }],
  [
    'a row',
    () => enter('rows.1.text', 'B'),
    {
      rows: [
        { id: '1', text: 'a' },
        { id: '2', text: 'B' },
      ],
    },
  ],
  ['a condition', () => toggle('ship'), { ship: false, street: null, box: null, shop: 'Main' }],
  ['a condition, twice', () => (toggle('ship'), toggle('ship')), {}],
])(
  'an edit of %s gives the same changes in the handle, the handler and on the server',
  async (_, change, expected) => {
    const page = edit(product, stored);
    change();
    expect(page.form.getChanges()).toStrictEqual(expected);
    expect((await page.save()).changes).toStrictEqual(expected);
    expect((await page.post()).changes).toStrictEqual(expected);
  },
);

test('unreadable text is no change yet, but makes the form dirty', () => {
  const page = edit(product, stored);
  enter('price', 'x');
  expect([page.form.getChanges(), page.form.isDirty()]).toEqual([{}, true]);
});

test('branches that share a name change it only if its value differs', () => {
  const nodes = [
    f.checkbox('on', 'On'),
    f.when(f.is('on', true), [f.text('a', 'A')], [f.textarea('a', 'A')]),
  ];
  const page = edit(nodes, { a: 'x' });
  toggle('on');
  expect(page.form.getChanges()).toEqual({ on: true });
  enter('a', 'y');
  expect(page.form.getChanges()).toEqual({ on: true, a: 'y' });
});

test('a form from a schema has changes and setValue in terms of its input', async () => {
  const schema = z.object({
    day: z.date(),
    note: z.string().optional(),
    size: z.object({ a: z.int(), b: z.int() }),
    tags: z.array(z.bigint()),
  });
  const page = edit(fromZod(schema), {
    day: new Date('2024-02-01'),
    note: 'x',
    size: { a: 1, b: 2 },
    tags: [1n, 2n],
  });
  expect((await page.save()).changes).toEqual({});
  enter('note', '');
  enter('size.a', 'x');
  act(() => page.form.setValue('size.b', 3));
  act(() => page.form.setValue('tags.1', 5n));
  act(() => page.form.setValue('day', new Date('2025-01-01')));
  expect(page.form.getChanges()).toEqual({
    day: new Date('2025-01-01'),
    note: null,
    size: { b: 3 },
    tags: [1n, 5n],
  });
});

describe('markSaved', () => {
  test('gives the sent fields the saved values, keeps later typing, and is what a reset returns to', async () => {
    const page = edit(product, stored);
    enter('name', 'green tea');
    enter('price', '8');
    const finish = await page.startSaving();
    enter('price', '7.5');
    act(() => page.form.markSaved({ ...stored, name: 'Green Tea', price: 8 }));
    await finish();
    expect([input('name').value, page.form.getChanges()]).toEqual(['Green Tea', { price: 7.5 }]);
    page.redefine([f.text('name', 'Name'), f.number('price', 'Price'), f.text('new', 'New')]);
    act(() => page.form.reset());
    expect(page.form.getValues()).toEqual({ name: 'Green Tea', price: 8, new: '' });
  });

  test('without a record takes what was sent, and isDirty answers at once', async () => {
    const answers = [];
    const onSubmit = (_, { form }) => {
      answers.push(form.isDirty());
      form.markSaved();
      answers.push(form.isDirty());
    };
    const page = edit(product, stored, { onSubmit, locale: de });
    enter('price', '1,234');
    toggle('ship');
    await press('Zeile hinzufügen');
    await page.save();
    expect([answers, page.form.getValues().price]).toEqual([[true, false], 1.234]);
  });

  test('a stale refetch during a save does not undo it', async () => {
    const page = edit(product, stored);
    enter('name', 'Mate');
    const finish = await page.startSaving();
    page.refetch({ ...stored, price: 9 });
    await finish();
    expect(page.form.getValues()).toMatchObject({ name: 'Mate', price: 9 });
  });
});

test('setValue changes one field, and onChange tells the cause of each change', async () => {
  const onChange = vi.fn();
  const page = edit(product, stored, { onChange });
  enter('size.width', '5');
  act(() => page.form.setValue('rows.1.text', 'B'));
  act(() => page.form.setValue('price', null));
  act(() => page.form.setValues({ name: 'A', price: 1 }));
  page.refetch({ ...stored, street: 'Low St' });
  await press('Add row');
  expect(page.form.getValues()).toMatchObject({
    rows: [{ text: 'a' }, { id: '2', text: 'B' }, {}],
  });
  act(() => document.forms[0].reset());
  expect(onChange.mock.calls.map(([, { name, source }]) => `${source} ${name}`)).toEqual([
    'user size.width',
    'code rows.1.text',
    'code price',
    'code undefined',
    'defaults undefined',
    'user rows',
    'user undefined',
  ]);
  expect(() => page.form.setValue('nope', 1)).toThrow('no field or button named "nope"');
});

describe.each(['recordKey', 'formKey'])('a new %s', (key) => {
  const nodes = [f.hidden('id'), f.text('name', 'Name', { required: true })];

  test.each([true, false])('starts afresh, with a gap between the forms: %s', async (gap) => {
    const page = edit(nodes, { id: '1', name: 'A' }, { [key]: 1 });
    enter('name', '');
    await page.save();
    if (gap) page.update({ shown: false });
    page.update({ [key]: 2, shown: true });
    expect(errors()).toEqual({});
    page.refetch({ id: '2', name: 'B' });
    expect((await page.save()).values).toEqual({ id: '2', name: 'B' });
    expect(page.form.hookForm.getValues()).toEqual({ id: '2', name: 'B' });
  });

  test('hears nothing of a save of the record before', async () => {
    const { passed, open } = gate();
    async function onSubmit(values, { form }) {
      await passed;
      form.markSaved(values);
      return { errors: { name: 'Taken.' } };
    }
    const page = edit(nodes, { id: '1', name: 'A' }, { [key]: 1, onSubmit });
    await act(async () => void page.form.submit());
    page.update({ [key]: 2, record: { id: '2', name: 'B' } });
    await open();
    expect([page.form.getValues(), errors()]).toEqual([{ id: '2', name: 'B' }, {}]);
  });
});

test('under the same key, a form that comes back keeps its edits', () => {
  const page = edit(product, stored, { formKey: 1 });
  enter('name', 'Mine');
  page.update({ shown: false, record: { ...stored, price: 1 } });
  page.update({ shown: true });
  expect(page.form.getValues()).toMatchObject({ name: 'Mine', price: 1 });
});

describe('what a handler returns', () => {
  test('may nest its errors as the values are', async () => {
    const answer = {
      errors: {
        rows: [{}, { text: ['Taken.', 'Short.'] }],
        size: { width: 'Wide.' },
        gone: [{ a: { message: 'Lost.' } }],
      },
    };
    await edit(product, stored, { onSubmit: () => answer }).save();
    expect(errors()).toEqual({ 'rows.1.text': 'Taken. Short.', 'size.width': 'Wide.' });
    expect(screen.getByRole('alert')).toHaveTextContent('Lost.');
  });

  test.each([
    [{ name: ['Taken.'] }, 1],
    [{ tags: ['a'] }, 0],
    [{ name: 'Tea', tags: ['a'] }, 0],
  ])('%j is warned of %i times', async (answer, times) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await edit(product, stored, { onSubmit: () => answer }).save();
    expect(warn).toHaveBeenCalledTimes(times);
  });
});

test('the server keeps what nobody may edit, whatever is posted', async () => {
  const rows = f.repeat('rows', 'Rows', [
    f.hidden('id'),
    f.number('price', 'Price', { readOnly: true }),
  ]);
  const form = f.defineForm([f.text('role', 'Role', { readOnly: true }), rows]);
  const defaultValues = {
    role: 'user',
    rows: [
      { id: '1', price: 5 },
      { id: '2', price: 6 },
    ],
  };
  const posted = { role: 'admin', rows: ['2', '2', '9'].map((id) => ({ id, price: '0' })) };
  const request = new Request('https://shop.example/', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(posted),
  });
  const { values, changes } = await f.parseRequest(form, request, { defaultValues });
  expect(values).toEqual({
    role: 'user',
    rows: [
      { id: '2', price: 6 },
      { id: '2', price: null },
      { id: '9', price: null },
    ],
  });
  expect(changes).toEqual({ rows: values.rows });
  expect(await f.parseForm(form, posted)).not.toHaveProperty('changes');
});

test('a field that a page without JavaScript did not offer takes its stored value', async () => {
  const form = f.defineForm([
    f.checkbox('ship', 'Ship'),
    f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
  ]);
  const result = await f.parseForm(
    form,
    { ship: 'on', __unseen: 'street' },
    { defaultValues: { street: 'High St' } },
  );
  expect(result.errors).toEqual({});
});

test('false, null and undefined among nodes are skipped', async () => {
  const nodes = [
    false,
    f.group('G', [null, f.row([undefined, f.cell(6, false), f.text('a', 'A')])]),
    f.steps([false, f.step('S', [f.text('b', 'B')])]),
  ];
  expect((await edit(nodes).save()).values).toEqual({ a: '', b: '' });
});

test('a widget keeps the add-ons and the autoComplete of its control', () => {
  const widget = ({ id, autoComplete, describedBy }) => (
    <input {...{ id, autoComplete }} aria-describedby={describedBy} />
  );
  edit([f.text('a', 'A', { widget, prefix: '€', suffix: 'net', autoComplete: 'off' })]);
  expect(screen.getByLabelText('A')).toHaveAccessibleDescription('€ net');
  expect(screen.getByLabelText('A')).toHaveAttribute('autocomplete', 'off');
});
