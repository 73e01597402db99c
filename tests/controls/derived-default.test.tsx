import { act } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { formParts, useDraft } from 'bootstrap-form-kit/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { enter, input, press, toggle } from '../support/changing-form';
import { edit } from '../support/editing';

const title = f.text('title', 'Title');
const defaultValue = f.derive(['title'], (title) => title.toLowerCase());
const slug = (options?) => f.text('slug', 'Slug', { defaultValue, ...options });
const post = [title, slug()];
const shown = (prefix = '') => input(`${prefix}slug`).value;

/** The changes, which the browser and the server have to agree on. */
async function changesOf(page) {
  const { values, changes } = await page.save();
  const posted = await page.post();
  expect([posted.values, posted.changes]).toEqual([values, changes]);
  return changes;
}

afterEach(() => sessionStorage.clear());

test.each(['own', ''])(
  'it follows until it is edited to %j, and again after a reset',
  async (typed) => {
    const page = edit(post, { title: 'Tea' });
    enter('title', 'Pot');
    expect([shown(), await changesOf(page)]).toEqual(['pot', { title: 'Pot', slug: 'pot' }]);
    enter('slug', typed);
    enter('title', 'Tea');
    expect([shown(), page.form.isDirty(), await changesOf(page)]).toEqual([
      typed,
      true,
      { slug: typed },
    ]);
    act(() => page.form.reset());
    enter('title', 'Cup');
    expect(shown()).toBe('cup');
  },
);

test.each([
  [{ slug: 'saved' }, 'saved', 'saved'],
  [{ slug: null }, '', 'pot'],
  [{ slug: '' }, '', 'pot'],
  [{}, 'tea', 'pot'],
])(
  'a record with %j has no changes, shows %j, and after an edit %j',
  async (saved, before, after) => {
    const page = edit(post, { title: 'Tea', ...saved });
    expect([shown(), page.form.isDirty(), await changesOf(page)]).toEqual([before, false, {}]);
    enter('title', 'Pot');
    expect([shown(), (await changesOf(page)).slug]).toEqual([
      after,
      after === before ? undefined : after,
    ]);
  },
);

test.each([
  ['a computed value', [title, f.computed('x', 'X', defaultValue)], 'title'],
  ['a default that follows', [title, f.text('x', 'X', { defaultValue })], 'title'],
  ['a nested', [f.nested('x', [title])], 'x.title'],
  ['a list', [f.repeat('x', 'X', [title], { min: 1 })], 'x.0.title'],
])('a saved null starts to follow an edit that reaches it through %s', (_, nodes, path) => {
  edit([...nodes, slug({ defaultValue: f.derive(['x'], JSON.stringify) })], { slug: null });
  expect(shown()).toBe('');
  enter(path, 'tea');
  expect(shown()).toContain('tea');
});

test('a saved null that was typed into and emptied follows again after a reset', () => {
  const { form } = edit(post, { slug: null });
  for (const typed of ['x', '']) enter('slug', typed);
  enter('title', 'Tea');
  expect(shown()).toBe('');
  act(() => form.reset());
  enter('title', 'Tea');
  expect(shown()).toBe('tea');
});

test('a saved null stays while the row that it would follow is missing', () => {
  const first = slug({ defaultValue: f.derive(['r.0.title'], String) });
  edit([f.repeat('r', 'R', [title]), first], { slug: null });
  expect(shown()).toBe('');
});

test.each([
  [17, 25],
  [null, 0],
  ['many', 0],
])('a slider that follows %j stands at %i, and sends that', async (value, x) => {
  const page = edit([f.slider('x', 'X', { step: 25, defaultValue: f.derive([], () => value) })]);
  expect([input('x').value, (await page.save()).values]).toEqual([`${x}`, { x }]);
});

test('a value that code sets counts as edited, and a source that code sets is followed', () => {
  const { form } = edit(post);
  act(() => form.setValue('title', 'Tea'));
  expect(shown()).toBe('tea');
  act(() => form.hookForm.setValue('title', 'Pot'));
  expect(shown()).toBe('pot');
  act(() => form.setValues({ slug: 'own', title: 'Cup' }));
  expect(shown()).toBe('own');
});

test('a record that comes late wins over what followed, but not over what was typed', () => {
  const page = edit([...post, f.text('other', 'Other', { defaultValue })]);
  enter('title', 'Tea');
  enter('other', '');
  page.refetch({ slug: 'saved', other: 'saved' });
  expect(page.form.getValues()).toEqual({ title: 'Tea', slug: 'saved', other: '' });
});

test.each([
  ['markSaved', (page) => act(() => page.form.markSaved())],
  ['new defaults', (page, values) => page.refetch(values)],
])('once it is saved through %s, it no longer follows', async (_, answer) => {
  const page = edit(post);
  enter('title', 'Tea');
  answer(page, (await page.save()).values);
  expect(page.form.isDirty()).toBe(false);
  enter('title', 'Pot');
  expect([shown(), page.form.getChanges()]).toEqual(['tea', { title: 'Pot' }]);
});

test('in a list, a saved row keeps its own and a new row follows, wherever they move', async () => {
  const page = edit([f.table('r', 'R', post, { sortable: true })], {
    r: [{ title: 'Tea', slug: 'saved' }],
  });
  await press('Add row');
  await press('Move up (Row 2)');
  enter('r.0.title', 'Pot');
  enter('r.1.title', 'Cup');
  expect((await changesOf(page)).r.map((it) => it.slug)).toEqual(['pot', 'saved']);
});

test('a new row that follows and computes gets its id from the saved record', async () => {
  const size = f.computed(
    'size',
    'Size',
    f.derive(['slug'], (it) => it.length),
  );
  const page = edit([f.table('r', 'R', [f.hidden('id'), ...post, size])], { r: [] });
  await press('Add row');
  enter('r.0.title', 'Tea');
  const r = (await page.save()).values.r.map((row) => ({ ...row, id: '7' }));
  page.refetch({ r });
  expect([page.form.getValues(), page.form.isDirty()]).toEqual([{ r }, false]);
});

test('a draft brings back what follows, what was typed and what was emptied', async () => {
  const nodes = [...post, f.repeat('r', 'R', post, { min: 2 })];
  const use = (form) => useDraft(form, 'post');
  const first = edit(nodes, undefined, { use });
  for (const prefix of ['', 'r.0.', 'r.1.']) enter(`${prefix}title`, 'Tea');
  enter('slug', '');
  enter('r.1.slug', 'own');
  first.unmount();
  edit(nodes, undefined, { use });
  for (const prefix of ['', 'r.0.', 'r.1.']) enter(`${prefix}title`, 'Pot');
  expect(['', 'r.0.', 'r.1.'].map(shown)).toEqual(['', 'pot', 'own']);
});

test('a number is spelt for the locale, without the noise of binary fractions', async () => {
  const gross = f.number('gross', 'Gross', { defaultValue: f.derive(['net'], (net) => net * 1.1) });
  const page = edit([f.number('net', 'Net'), gross], {}, { locale: de });
  enter('net', '3');
  expect([input('gross').value, (await changesOf(page)).gross]).toEqual(['3,3', 3.3]);
});

test('a function that throws is logged, and leaves the field to the person', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const page = edit([
    title,
    slug({ defaultValue: f.derive(['title'], (it) => it[0].toLowerCase()) }),
  ]);
  expect([(await page.save()).values, logged.mock.calls[0][0]]).toEqual([
    { title: '', slug: '' },
    expect.any(TypeError),
  ]);
  enter('title', 'Tea');
  expect(shown()).toBe('t');
});

test('an error from outside goes when the value follows', () => {
  const { form } = edit(post);
  act(() => form.setErrors({ errors: { slug: 'Taken.' } }));
  enter('title', 'Tea');
  expect(input('slug')).toBeValid();
});

describe('it is posted as it follows', () => {
  test.each([true, false])('in a hidden control, with groupHidden: %s', async (groupHidden) => {
    const renderer = f.createRenderer({ groupHidden });
    const page = edit([title, f.hidden('slug', { defaultValue })], {}, { renderer });
    enter('title', 'Tea');
    expect(await changesOf(page)).toEqual({ title: 'Tea', slug: 'tea' });
  });

  test('in items that are laid out by hand', async () => {
    const { Pair, Input } = formParts(f.defineForm([]));
    const items = ['S', 'L'];
    const size = f.radioList('size', 'Size', {
      items,
      defaultValue: f.derive(['big'], (big) => items[+big]),
    });
    const children = [
      <Pair key="big" name="big" />,
      items.map((it) => <Input key={it} name="size" item={it} />),
    ];
    const page = edit([f.checkbox('big', 'Big'), size], {}, { children });
    toggle('big');
    expect(await changesOf(page)).toEqual({ big: true, size: 'L' });
  });

  test('in a read-only field, which a server with the record derives itself', async () => {
    const form = f.defineForm([title, slug({ readOnly: true })]);
    const { values } = await f.parseForm(
      form,
      { title: 'Tea', slug: 'forged' },
      { defaultValues: {} },
    );
    expect(values).toEqual({ title: 'Tea', slug: 'tea' });
  });
});
