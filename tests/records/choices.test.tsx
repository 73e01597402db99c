import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { enter, errors, input, toggle } from '../support/changing-form';
import { edit } from '../support/editing';

const CITIES = { NO: ['Oslo', 'Bergen'], SE: ['Lund'] };
const address = ({ countries = ['NO', 'SE'], cities = CITIES, ...options } = {}) => [
  f.checkbox('lock', 'Lock'),
  f.select('country', 'Country', { items: countries, ...options }),
  f.select('city', 'City', { items: f.dependsOn('country', (it) => cities[it]) }),
];
const stored = { country: 'NO', city: 'Oslo' };
const chosen = (name) => [...input(name).selectedOptions].map((it) => it.text);

describe('a choice that follows another field', () => {
  test.each([[{ countries: [] }], [{ cities: {} }]])(
    'waits for late items: %j',
    async (missing) => {
      const page = edit(address(missing), stored);
      toggle('lock');
      page.redefine(address());
      expect(chosen('city')).toEqual(['Oslo']);
      expect((await page.save()).changes).toEqual({ lock: true });
    },
  );

  test.each(['Oslo', 'Bergen'])(
    '%s stays when its source is disabled, and the server agrees',
    async (city) => {
      const page = edit(address({ disabled: f.is('lock', true) }), stored);
      enter('city', city);
      toggle('lock');
      expect(chosen('city')).toEqual([city]);
      expect((await page.save()).values).toEqual({ lock: true, city });
      expect((await page.post({ defaultValues: undefined })).values).toEqual({ lock: true, city });
    },
  );

  test.each([
    ['a person', () => enter('country', 'SE')],
    ['code', (page) => act(() => page.form.setValue('country', 'SE'))],
  ])(
    'is cleared when %s changes the source, and the server refuses the saved one',
    async (_, change) => {
      const page = edit(address(), stored);
      change(page);
      expect(page.form.getChanges()).toEqual({ country: 'SE', city: null });
      const result = await f.parseForm(
        f.defineForm(address()),
        { country: 'SE', city: 'Oslo' },
        { defaultValues: stored },
      );
      expect(Object.keys(result.errors)).toEqual(['city']);
    },
  );

  test('that was edited stays in sight when a refetch changes the source', async () => {
    const page = edit(address(), stored);
    enter('city', 'Bergen');
    page.refetch({ country: 'SE', city: 'Lund' });
    await page.save();
    expect(chosen('city')).toEqual(['Bergen (no longer offered)']);
    expect(Object.keys(errors())).toEqual(['city']);
  });
});

describe.each(['select', 'radioList', 'multiSelect', 'checkboxList'])('%s', (kind) => {
  const held = (...values) => (/multi|checkbox/.test(kind) ? values : values[0]);
  const items = [1, 2, { value: 3, label: 'Three', disabled: true }];

  test.each([
    [7, '7 (no longer offered)'],
    [3, 'Three'],
  ])('shows, keeps and sends the saved %i', async (saved, text) => {
    const page = edit([f[kind]('x', 'X', { items, required: true })], { x: held(saved) });
    const element = screen.getByText(text);
    expect(element.selected ?? element.control.checked).toBe(true);
    expect(await page.save()).toEqual({ values: { x: held(saved) }, changes: {} });
    expect(await page.post()).toMatchObject({ values: { x: held(saved) }, changes: {} });
    expect((await page.post({ defaultValues: { x: held(1) } })).ok).toBe(false);
  });

  test('gives an empty string for the item that has one', async () => {
    const page = edit([f[kind]('x', 'X', { items: ['a', { value: '', label: 'None' }] })], {
      x: held('a'),
    });
    act(() => page.form.setValue('x', held('')));
    expect((await page.save()).values).toEqual({ x: held('') });
    expect((await page.post()).values).toEqual({ x: held('') });
  });

  test.each([
    [0, false],
    [1, true],
    ['t', true],
    ['N', false],
  ])('takes %j for the boolean item %s', async (saved, value) => {
    const page = edit([f[kind]('x', 'X', { items: [true, false] })], { x: held(saved) });
    expect(await page.save()).toEqual({ values: { x: held(value) }, changes: {} });
  });
});

test.each([
  ['checkboxList', () => userEvent.click(screen.getByLabelText('a'))],
  ['multiSelect', () => fireEvent.change(screen.getByRole('listbox'), { target: { value: 'a' } })],
])('in a %s, a disabled item that is ticked by default stays so', async (kind, tick) => {
  const items = ['a', { value: 'b', label: 'B', disabled: true }];
  const page = edit([f[kind]('x', 'X', { items, defaultValue: ['b'] })]);
  await tick();
  expect((await page.save()).values).toEqual({ x: ['a', 'b'] });
  expect((await page.post()).values).toEqual({ x: ['a', 'b'] });
});

test('an empty first option is a prompt, and radios start with none chosen', async () => {
  const items = [{ value: '', label: 'Any' }, 'a'];
  const page = edit([f.select('s', 'S', { items }), f.radioList('r', 'R', { items })]);
  expect((await page.save()).values).toEqual({ s: '', r: null });
  expect((await page.post()).values).toEqual({ s: '', r: null });
  page.redefine([f.select('s', 'S', { items, required: true })]);
  await page.save();
  expect(errors()).toEqual({ s: 'Choose an option.' });
});

test.each(['f', 'F', 'N', 'n', '0', 0, ' no ', '0.0', '\0'])(
  'the default %j leaves a checkbox unticked',
  (x) => {
    expect(edit([f.checkbox('x', 'X')], { x }).form.getValues()).toEqual({ x: false });
  },
);
