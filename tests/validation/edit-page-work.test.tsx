import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { useSubmitState } from 'bootstrap-form-kit/react';
import { describe, expect, test, vi } from 'vitest';
import { enter } from '../support/changing-form';
import { edit } from '../support/editing';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const summaryLinks = () => [...document.querySelectorAll('.alert a')].map((it) => it.textContent);

/** A text field that notes each look at its node, which any work on the field begins with. */
function watchedText(name, touched) {
  return new Proxy(f.text(name, name, { required: true }), {
    get(node, key) {
      if (key === 'options' || key === 'label') touched.push(name);
      return node[key];
    },
  });
}

const FORMS = {
  fields: (size, touched) => ({
    nodes: times(size, (at) => watchedText(`f${at}`, touched)),
    last: `f${size - 1}`,
  }),
  rows: (size, touched) => ({
    nodes: [f.repeat('rows', 'Rows', [watchedText('cell', touched)], { min: size })],
    last: `rows.${size - 1}.cell`,
  }),
};

describe.each(Object.keys(FORMS))('on an edit page of many %s', (kind) => {
  async function workOfKeyPresses(size) {
    const touched = [];
    const onChange = vi.fn();
    const { nodes, last } = FORMS[kind](size, touched);
    const page = edit(nodes, undefined, { use: useSubmitState, onChange, errorSummary: true });
    await page.save();
    touched.length = 0;
    enter(last, 'a');
    expect([page.used.isDirty, summaryLinks().length]).toEqual([true, size - 1]);
    enter(last, '');
    expect([page.used.isDirty, summaryLinks().length]).toEqual([false, size]);
    expect(onChange).toHaveBeenCalledTimes(2);
    const work = touched.length;
    page.unmount();
    return work;
  }

  test('the dirty flag, onChange and the summary look at no more of them as they grow', async () => {
    const small = await workOfKeyPresses(32);
    expect(small).toBeGreaterThan(0);
    expect(await workOfKeyPresses(96)).toBe(small);
  });
});

test('a long summary keeps its order and its links as errors go and come', async () => {
  const names = times(70, (at) => `f${at}`);
  const nodes = names.map((name) => f.text(name, name, { required: 'Missing' }));
  const page = edit(nodes, undefined, { errorSummary: true });
  await page.save();
  const link = screen.getByText('f69: Missing');
  for (const name of names.slice(0, 40)) enter(name, 'a');
  enter('f3', '');
  expect(summaryLinks()).toEqual(['f3', ...names.slice(40)].map((name) => `${name}: Missing`));
  expect(link.isConnected).toBe(true);
});

test('what onChange does to its values does not reach the next ones', () => {
  const seen = [];
  function onChange(values) {
    seen.push(structuredClone(values));
    values.rows.pop().name = values.address.city = 'spoilt';
  }
  const nodes = [
    f.text('title', 'Title'),
    f.nested('address', [f.text('city', 'City')]),
    f.repeat('rows', 'Rows', [f.text('name', 'Name')]),
  ];
  const record = { address: { city: 'Graz' }, rows: [{ name: 'a' }] };
  edit(nodes, record, { onChange });
  enter('title', 'x');
  enter('title', 'y');
  expect(seen).toEqual(['x', 'y'].map((title) => ({ title, ...record })));
});

test('hookForm holds the edits that were made before anyone looked at it', () => {
  const nodes = [f.text('title', 'Title'), f.repeat('rows', 'Rows', [f.text('name', 'Name')])];
  const page = edit(nodes, { title: 'a', rows: [{ name: 'b' }, { name: 'c' }] });
  page.refetch({ title: 'new', rows: [{ name: 'b' }, { name: 'c' }] });
  act(() => screen.getAllByRole('button', { name: /Remove/ })[0].click());
  enter('rows.0.name', 'd');
  const { hookForm } = page.form;
  expect(hookForm.getValues()).toEqual({ title: 'new', rows: [{ name: 'd' }] });
  expect(hookForm.getFieldState('title').isDirty).toBe(false);
  expect(hookForm.getFieldState('rows.0.name').isDirty).toBe(true);
  enter('title', 'newer');
  expect(hookForm.getValues('title')).toBe('newer');
});

test('asking for the changes again reads only what was edited since', () => {
  const read = [];
  const rules = [f.filter((text) => read.push(text) && text)];
  const text = (name) => f.text(name, name, { defaultValue: 'a', rules });
  const page = edit([text('title'), f.repeat('rows', 'Rows', [text('name')], { min: 3 })]);
  expect(page.form.getChanges()).toEqual({});
  read.length = 0;
  enter('rows.1.name', 'b');
  expect(page.form.getChanges()).toEqual({ rows: [{ name: 'a' }, { name: 'b' }, { name: 'a' }] });
  expect(read).toEqual(['b']);
});

test('numbers in English need no Intl.NumberFormat, which is slow to start', () => {
  const made = vi.spyOn(Intl, 'NumberFormat');
  const locale = { code: 'en', dateFormat: 'd.M.yyyy', dateTimeFormat: 'd.M.yyyy', messages: {} };
  edit([f.number('price', 'Price')], { price: -1234.5 }, { locale });
  expect(screen.getByLabelText('Price')).toHaveValue('-1234.5');
  expect(made).not.toHaveBeenCalled();
});
