import { act } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { useAutosave, useDraft } from 'bootstrap-form-kit/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { enter, errors, input, wait } from '../support/changing-form';
import { edit, gate } from '../support/editing';

const nodes = [f.hidden('id'), f.text('name', 'Name'), f.text('note', 'Note')];
const RECORDS = { 1: { id: '1', name: 'Ann', note: '' }, 2: { id: '2', name: 'Bob', note: '' } };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => sessionStorage.clear());

describe.each([
  ['the key option', 'recordKey', false],
  ['the key option, with a spinner between', 'recordKey', true],
  ['the key of the form', 'formKey', false],
  ['the key of the form, with a spinner between', 'formKey', true],
])('going on to another record by %s', (_, key, spinner) => {
  function open(use?, propsFor = (_id) => ({})) {
    const at = (id) => ({ [key]: id, use: (form) => use?.(form, id), ...propsFor(id) });
    const page = edit(nodes, RECORDS[1], at(1));
    function goTo(id) {
      if (spinner) page.update({ ...at(id), record: undefined, shown: false });
      page.update({ ...at(id), record: RECORDS[id], shown: true });
    }
    return Object.assign(page, { goTo });
  }

  test.each(['markSaved', 'reset', 'setValues'])(
    'a late %s() of the record before does not reach it, even while it is being saved',
    async (method) => {
      const gates = { 1: gate(), 2: gate() };
      const page = open(undefined, (id) => ({
        async onSubmit(values, { form }) {
          await gates[id].passed;
          form[method]({ ...values, note: `Saved ${id}` });
          if (id === 1) form.setErrors({ errors: { name: 'Taken.' } });
        },
      }));
      await act(async () => void page.form.submit());
      page.goTo(2);
      await act(async () => void page.form.submit());
      await gates[1].open();
      expect([page.form.getValues(), errors()]).toEqual([RECORDS[2], {}]);
      await gates[2].open();
      expect(input('note')).toHaveValue('Saved 2');
    },
  );

  test.each(['onSubmit', 'action'])('a waiting autosave goes to its own %s', async (prop) => {
    const saved = [];
    const page = open(
      (form) => useAutosave(form),
      (id) => ({
        [prop]: async (sent) =>
          void saved.push([id, prop === 'action' ? Object.fromEntries(sent) : sent]),
      }),
    );
    enter('note', 'Mine');
    page.goTo(2);
    await wait(5000);
    expect(saved).toEqual([[1, { ...RECORDS[1], note: 'Mine' }]]);
    expect([page.form.getValues(), page.used.status]).toEqual([RECORDS[2], 'idle']);
  });

  test('each keeps its own draft', () => {
    const page = open((form, id) => useDraft(form, `record-${id}`));
    const seen = [];
    enter('note', 'One');
    for (const id of [2, 1, 2, 1]) {
      page.goTo(id);
      seen.push([page.form.getChanges(), page.used.restored]);
      if (seen.length === 1) enter('note', 'Two');
    }
    expect(seen).toEqual([
      [{}, false],
      [{ note: 'One' }, true],
      [{ note: 'Two' }, true],
      [{ note: 'One' }, true],
    ]);
  });

  test('a draft is autosaved to its own record, and then cleared', async () => {
    sessionStorage.setItem('record-2', '{"version":1,"fields":{"note":"Two"}}');
    const saved = [];
    const page = open(
      (form, id) => [useDraft(form, `record-${id}`), useAutosave(form)],
      (id) => ({ onSubmit: (_, { changes }) => void saved.push([id, changes]) }),
    );
    enter('name', 'Anna');
    page.goTo(2);
    await wait(5000);
    expect(saved).toEqual([
      [1, { name: 'Anna' }],
      [2, { note: 'Two' }],
    ]);
    expect(sessionStorage.length).toBe(0);
  });
});

test('a form that is idle keeps its handle under a new key', () => {
  const page = edit(nodes, RECORDS[1], { formKey: 1 });
  const { form } = page;
  enter('note', 'Mine');
  page.update({ formKey: 2, record: RECORDS[2] });
  expect(page.form).toBe(form);
  expect(form.getValues()).toEqual(RECORDS[2]);
});

test('a form that comes back under its key takes the defaults that came meanwhile', () => {
  const page = edit(nodes, RECORDS[1], { formKey: 1, use: (form) => useDraft(form, 'key') });
  enter('note', 'Mine');
  page.update({ shown: false, record: { ...RECORDS[1], name: 'Anna' } });
  page.update({ shown: true });
  expect([input('name').value, input('note').value]).toEqual(['Anna', 'Mine']);
});

test('a save that ends after the page has gone clears its draft, but not a newer one', async () => {
  const drafts = [];
  for (const newer of [undefined, 'newer']) {
    const page = edit(nodes, RECORDS[1], { use: (form) => useDraft(form, 'key') });
    enter('note', 'Mine');
    const finish = await page.startSaving();
    page.unmount();
    if (newer) sessionStorage.setItem('key', newer);
    await finish();
    drafts.push(sessionStorage.getItem('key'));
  }
  expect(drafts).toEqual([null, 'newer']);
});

test('a save under another draft key leaves the draft of the first', async () => {
  const page = edit(nodes, RECORDS[1], { use: (form) => useDraft(form, 'one') });
  enter('note', 'Mine');
  page.update({ use: (form) => useDraft(form, 'two') });
  act(() => page.form.reset(RECORDS[2]));
  await page.save();
  expect(sessionStorage.getItem('one')).toContain('Mine');
});
