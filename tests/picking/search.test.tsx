import { act, fireEvent, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { useDraft } from 'bootstrap-form-kit/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { labelled, press, wait } from '../support/changing-form';
import { edit } from '../support/editing';
import {
  entries,
  flush,
  memoryStorage,
  messages,
  noMatch,
  PEOPLE,
  people,
  slow,
  textsOf,
} from '../support/picking';

const [ada, adam, grace] = PEOPLE;
const box = () => screen.getByRole('combobox');
const type = (value) => fireEvent.change(box(), { target: { value } });
const key = (key) => fireEvent.keyDown(box(), { key });
const nodes = (options, kind = 'combobox') => [f[kind]('x', 'X', { ...people(), ...options })];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('search', () => {
  it('waits for a pause, and tells each state', async () => {
    const search = slow();
    edit(nodes({ search }));
    key('ArrowDown');
    expect(textsOf('status')).toEqual(['Type to search']);
    for (const text of ['a', 'ad', 'ada ']) {
      type(text);
      await wait(200);
    }
    expect([search.calls.length, textsOf('status')]).toEqual([0, ['Searching…']]);
    await wait(100);
    expect(search.calls.map((it) => it.given)).toEqual(['ada']);
    await search.calls[0].resolve([ada, adam]);
    expect([textsOf('option'), textsOf('status')]).toEqual([
      [ada.label, adam.label],
      ['2 results'],
    ]);
  });

  it('aborts a stale search and drops its answer', async () => {
    const search = slow();
    edit(nodes({ search }));
    type('a');
    await wait(300);
    type('g');
    await wait(299);
    expect(search.calls.map((it) => it.signal.aborted)).toEqual([true]);
    await wait(1);
    await search.calls[1].resolve([grace]);
    await search.calls[0].resolve([ada]);
    expect(textsOf('option')).toEqual([grace.label]);
  });

  it('does not let Enter pick from the answer to other text, or submit', async () => {
    const page = edit(nodes({}));
    type('grace');
    await wait(300);
    type('ada');
    expect(key('Enter')).toBe(false);
    await wait(300);
    expect([box().value, page.form.getValues()]).toEqual(['ada', {}]);
  });

  it.each([() => key('Enter'), () => press('Try again')])(
    'can be repeated after a failure',
    async (retry) => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      const search = slow();
      edit(nodes({ search }));
      type('a');
      await wait(300);
      await search.calls[0].reject();
      expect(textsOf('status')).toEqual(['The search failed.']);
      expect(logged).toHaveBeenCalledWith(new Error('Offline'));
      await retry();
      await wait(300);
      await search.calls[1].resolve([]);
      expect(textsOf('status')).toEqual(['No results']);
    },
  );

  it('gives a picked value with its type, with no lookup and untranslated', async () => {
    const { lookup } = people();
    const page = edit(nodes({ lookup }, 'multiCombobox'), {}, { translate: (it) => `[${it}]` });
    type('gra');
    await wait(300);
    key('Enter');
    expect(entries()).toEqual([grace.label]);
    expect((await page.save()).values).toEqual({ x: [9] });
    expect(lookup).not.toHaveBeenCalled();
    expect((await page.post()).values).toEqual({ x: [9] });
  });

  it.each([
    ['ada lovelace', { x: 7 }, []],
    ['ada', undefined, [noMatch('ada')]],
  ])('is awaited by a submit with the text %s', async (text, values, errors) => {
    const search = slow();
    const page = edit(nodes({ search }), { x: 9 });
    type(text);
    await act(async () => void page.form.submit());
    await wait(1000);
    expect([search.calls.length, page.onSubmit.mock.calls]).toEqual([1, []]);
    await search.calls[0].resolve([ada, adam]);
    expect([page.onSubmit.mock.lastCall?.[0], messages()]).toEqual([values, errors]);
  });

  it('is called off by a reset and by leaving the page', async () => {
    const search = slow();
    const page = edit(nodes({ search }), { x: 9 });
    type('a');
    await wait(300);
    act(() => page.form.reset());
    await wait(300);
    expect(box()).toHaveValue(grace.label);
    type('b');
    await wait(300);
    page.unmount();
    expect(search.calls.map((it) => it.signal.aborted)).toEqual([true, true]);
  });
});

describe('lookup', () => {
  it('labels the saved values of all rows in one call, also after a rebuild', async () => {
    const { lookup } = people();
    const table = () => [f.table('rows', 'Rows', nodes({ lookup: (it) => lookup(it) }))];
    const page = edit(table(), { rows: [{ x: 7 }, { x: 9 }, { x: 7 }] });
    page.redefine(table());
    await flush();
    expect(screen.getAllByRole('combobox').map((it) => it.value)).toEqual([
      ada.label,
      grace.label,
      ada.label,
    ]);
    expect(lookup.mock.calls).toEqual([[[7, 9]]]);
    expect(page.form.isDirty()).toBe(false);
  });

  it.each([
    ['is slow', () => {}, '7'],
    ['fails', (call) => call.reject(), '7'],
    ['does not know the value', (call) => call.resolve([]), '7 (no longer offered)'],
  ])('that %s leaves a record as it is', async (_, answer, shown) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const lookup = slow();
    const page = edit(nodes({ lookup }), { x: 7 });
    await flush();
    await answer(lookup.calls[0]);
    expect(box()).toHaveValue(shown);
    expect(await page.save()).toEqual({ values: { x: 7 }, changes: {} });
    expect(await page.post()).toMatchObject({ values: { x: 7 }, changes: {} });
  });

  it('does not overwrite what was typed meanwhile', async () => {
    const lookup = slow();
    edit(nodes({ lookup }), { x: 7 });
    await flush();
    type('gr');
    await lookup.calls[0].resolve([ada]);
    expect(box()).toHaveValue('gr');
  });

  it('checks a value from code, and gets another try at the next submit', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { lookup } = people();
    const online = lookup.getMockImplementation();
    lookup.mockRejectedValue(new Error('Offline'));
    const page = edit(nodes({ lookup }));
    await act(async () => page.form.setValue('x', 8));
    expect(page.form.getValues()).toEqual({ x: 8 });
    await page.save();
    expect(messages()).toEqual(['This field could not be checked. Try again.']);
    lookup.mockImplementation(online);
    expect([(await page.save()).values, box().value]).toEqual([{ x: 8 }, adam.label]);
    await act(async () => page.form.setValue('x', 1));
    await page.save();
    expect(messages()).toEqual(['Choose one of the available options.']);
  });

  it('labels a derived default, and a plaintext form', async () => {
    const defaultValue = f.derive(['id'], (id) => id);
    const page = edit([f.integer('id', 'Id'), ...nodes({ defaultValue })]);
    fireEvent.change(labelled('Id'), { target: { value: '8' } });
    await flush();
    expect(box()).toHaveValue(adam.label);
    page.update({ plaintext: true });
    await act(async () => page.form.setValue('id', 9));
    expect(screen.getByText(grace.label)).toBeInTheDocument();
  });

  it('labels the values of a draft, which also keeps typed text', async () => {
    const storage = memoryStorage();
    const open = () =>
      edit(
        nodes({}, 'multiCombobox'),
        { x: [7] },
        { use: (form) => useDraft(form, 'key', { storage }) },
      );
    const first = open();
    type('gra');
    await wait(300);
    key('Enter');
    type('adam smith');
    first.unmount();
    const page = open();
    await flush();
    expect([entries(), box().value]).toEqual([[ada.label, grace.label], 'adam smith']);
    expect((await page.save()).changes).toEqual({ x: [7, 9, 8] });
  });
});
