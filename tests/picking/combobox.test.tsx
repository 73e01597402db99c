import { act, fireEvent, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { describe, expect, it, vi } from 'vitest';
import { button, labelled } from '../support/changing-form';
import { edit } from '../support/editing';
import { COUNTRIES, entries, messages, noMatch, textsOf } from '../support/picking';

const box = () => screen.getByRole('combobox');
const active = () =>
  document.getElementById(box().getAttribute('aria-activedescendant'))?.textContent;
const send = f.submit('send', 'Send');
const one = (options?) => [f.combobox('x', 'X', { items: COUNTRIES, ...options }), send];
const many = (options?) => [f.multiCombobox('x', 'X', { items: COUNTRIES, ...options }), send];

describe('a combobox', () => {
  it.each([
    ['oster', 'Österreich'],
    ['TROMSO', 'Tromsø'],
    ['lodz', 'Łódź'],
    ['giessen', 'Gießen'],
    ['istanbul', 'İstanbul'],
    ['york  new', 'New York'],
    ['ｎｅｗ', 'New York'],
    ['が', 'がっこう'],
  ])('finds %s', async (text, label) => {
    const items = [
      'Österreich',
      'Tromsø',
      'Łódź',
      'Gießen',
      'İstanbul',
      'New York',
      'がっこう',
      'かさ',
    ];
    edit(one({ items }));
    await user.type(box(), text);
    expect(textsOf('option')).toEqual([label]);
  });

  it('picks with the arrows and Enter, which does not submit', async () => {
    const page = edit(one());
    await user.type(box(), 'nig{ArrowDown}{ArrowDown}{Enter}');
    expect(box()).toHaveValue('Nigeria');
    expect(box()).toHaveAttribute('aria-expanded', 'false');
    expect(page.onSubmit).not.toHaveBeenCalled();
    await user.keyboard('{Enter}');
    expect(page.onSubmit.mock.lastCall[0]).toEqual({ x: 'NG' });
    expect((await page.post()).values).toEqual({ x: 'NG' });
  });

  it('opens on the chosen item, skips disabled ones and wraps', async () => {
    edit(one(), { x: 'NO' });
    await user.tab();
    const visited = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'ArrowUp']) {
      await user.keyboard(`{${key}}`);
      visited.push(active());
    }
    expect(visited).toEqual(['Norway', 'Österreich', 'Norway', undefined, 'Norway']);
  });

  it('opens and closes with Alt and an arrow, and with a click', async () => {
    edit(one());
    await user.tab();
    await user.keyboard('{Alt>}{ArrowDown}{/Alt}');
    expect([textsOf('option').length, active()]).toEqual([5, undefined]);
    await user.keyboard('{Alt>}{ArrowUp}{/Alt}');
    expect(textsOf('option')).toEqual([]);
    await user.click(box());
    await user.click(screen.getByText('Soviet Union'));
    expect([box().value, textsOf('option').length]).toEqual(['', 5]);
    await user.click(box());
    expect(textsOf('option')).toEqual([]);
    await user.keyboard('{ArrowUp}');
    expect(active()).toBe('Norway');
  });

  it.each([
    ['the only result', 'nor{Enter}', 'Norway'],
    ['the item that is spelt out', 'niger{Enter}', 'Niger'],
    ['the first of several at the second Enter', 'ni{Enter}{Enter}', 'Niger'],
    ['the active item at Tab', 'ni{ArrowUp}{Tab}', 'Nigeria'],
    ['the item that is spelt out at Tab', 'osterreich{Tab}', 'Österreich'],
  ])('takes %s', async (_, keys, label) => {
    const page = edit(one());
    await user.type(box(), keys);
    expect(box()).toHaveValue(label);
    expect(page.onSubmit).not.toHaveBeenCalled();
  });

  it.each(['Nor', 'Soviet Union'])('refuses the text %s', async (text) => {
    const page = edit(one(), { x: 'AT' });
    fireEvent.change(box(), { target: { value: text } });
    expect((await page.save()).values).toBeUndefined();
    expect(messages()).toEqual([noMatch(text)]);
    expect(page.form.getChanges()).toEqual({});
    expect((await page.post()).errors).toEqual({ x: [noMatch(text)] });
  });

  it('tells of unmatched text when it is left, and not during a search', async () => {
    edit(one({ required: true }), {}, { validateOn: 'change' });
    await user.type(box(), 'zz');
    expect([messages(), textsOf('status')]).toEqual([[], ['No results']]);
    await user.keyboard('{Enter}');
    expect(messages()).toEqual([noMatch('zz')]);
    await user.keyboard('{Backspace}');
    expect(messages()).toEqual([]);
    await user.keyboard('{Backspace}');
    expect(messages()).toEqual(['Choose an option.']);
    await user.type(box(), 'q{Tab}');
    expect(messages()).toEqual([noMatch('q')]);
  });

  it('keeps the text as it is when the window loses the focus', async () => {
    edit(one());
    await user.type(box(), 'nig');
    fireEvent.blur(box());
    expect([box().value, messages(), textsOf('option')]).toEqual(['nig', [], []]);
  });

  it('is emptied by clearing its text, and takes text that a script has set', async () => {
    const page = edit(one(), { x: 'AT' });
    await user.clear(box());
    expect((await page.save()).changes).toEqual({ x: null });
    box().value = 'norway';
    expect((await page.save()).values).toEqual({ x: 'NO' });
  });

  it('settles a tie between labels only by their exact spelling', async () => {
    const items = { a: 'Cafe', b: 'Café', c: 'Bar', d: 'Bar' };
    const page = edit(one({ items }));
    await user.type(box(), 'Café');
    expect(page.form.getValues()).toEqual({ x: 'b' });
    fireEvent.change(box(), { target: { value: 'Bar' } });
    expect((await page.save()).values).toBeUndefined();
  });

  it('leaves the keys of an input method alone', async () => {
    edit(one());
    await user.type(box(), 'nor{ArrowDown}');
    expect(fireEvent.keyDown(box(), { key: 'Enter', isComposing: true })).toBe(true);
    expect(fireEvent.keyDown(box(), { key: 'Enter', keyCode: 229 })).toBe(true);
    expect(fireEvent.keyDown(box(), { key: 'Escape', isComposing: true })).toBe(true);
    expect([box().value, active()]).toEqual(['nor', 'Norway']);
  });

  it('draws groups, and hides those with no result', async () => {
    edit(one({ items: { Warm: { r: 'Red', o: 'Orange' }, Cold: { b: 'Blue' } } }));
    await user.type(box(), 'r');
    expect(textsOf('group')).toEqual(['WarmRedOrange']);
    expect(screen.getByRole('group')).toHaveAccessibleName('Warm');
  });

  it('draws 100 of 10,000 items, and words each label once', async () => {
    const items = [...Array.from({ length: 9999 }, (_, at) => `Item ${at}`), 'Item'];
    const translate = vi.fn((text) => text);
    edit(one({ items }), {}, { translate });
    await user.type(box(), 'i');
    expect(textsOf('status')).toEqual(['Showing 100 of 10000. Type to narrow the list.']);
    translate.mockClear();
    await user.keyboard('tem');
    expect(translate.mock.calls.length).toBeLessThan(2000);
    expect(textsOf('option').slice(99)).toEqual(['Item 99', 'Item']);
  });

  it('searches the translated labels, and follows a change of language', async () => {
    const page = edit(one(), {}, { translate: (it) => (it === 'Norway' ? 'Norsko' : it) });
    await user.type(box(), 'norsko');
    expect(page.form.getValues()).toEqual({ x: 'NO' });
    await user.tab();
    page.update({ translate: undefined });
    expect(box()).toHaveValue('Norway');
  });

  it('shows and searches labels that are components', async () => {
    const Name = ({ of }) => ({ a: 'Apple', b: 'Banana' })[of];
    const items = ['a', 'b'].map((value) => ({ value, label: <Name of={value} /> }));
    edit(one({ items }), { x: 'a' });
    expect(box()).toHaveValue('Apple');
    await user.clear(box());
    await user.type(box(), 'nan{Enter}');
    expect(box()).toHaveValue('Banana');
  });

  it.each([
    ['DD', 'DD (no longer offered)'],
    ['SU', 'Soviet Union'],
  ])('keeps the saved choice %s', async (x, label) => {
    const page = edit(one(), { x });
    expect(box()).toHaveValue(label);
    expect(await page.save()).toEqual({ values: { x }, changes: {} });
    expect(await page.post()).toMatchObject({ values: { x }, changes: {} });
    expect((await page.post({ defaultValues: undefined })).ok).toBe(false);
  });

  it('shows and refuses a value from code that is not offered', async () => {
    const page = edit(one());
    act(() => page.form.setValue('x', 'DD'));
    await page.save();
    expect([box().value, messages()]).toEqual(['DD', ['Choose one of the available options.']]);
  });

  it('clears a dependent choice for another value, and not for a search', async () => {
    const cities = f.dependsOn('x', (country) => ({ NO: ['Oslo'], AT: ['Wien'] })[country]);
    const page = edit([...one(), f.combobox('city', 'City', { items: cities })], {
      x: 'NO',
      city: 'Oslo',
    });
    await user.type(labelled('X'), '{End}{Backspace}{Backspace}{Enter}');
    expect(await page.save()).toEqual({ values: { x: 'NO', city: 'Oslo' }, changes: {} });
    fireEvent.change(labelled('X'), { target: { value: 'ost' } });
    await user.click(screen.getByRole('option'));
    expect(page.form.getValues()).toEqual({ x: 'AT', city: null });
  });

  it('follows a derived default until it is edited', async () => {
    const defaultValue = f.derive(['code'], (code) => code.toUpperCase());
    const page = edit([f.text('code', 'Code'), ...one({ defaultValue })]);
    await user.type(labelled('Code'), 'no');
    expect(box()).toHaveValue('Norway');
    fireEvent.change(box(), { target: { value: 'Niger' } });
    await user.type(labelled('Code'), 'x');
    expect((await page.save()).values).toEqual({ code: 'nox', x: 'NE' });
  });

  it.each([undefined, {}, { search: () => [] }, { items: ['a'], lookup: () => [] }])(
    'says what is wrong with the options %o',
    (options) => {
      expect(() => f.combobox('x', 'X', options)).toThrow('either items, or search and lookup');
    },
  );
});

describe('a multiCombobox', () => {
  it('adds badges in the order of choice, and toggles an item in the list', async () => {
    const page = edit(many());
    await user.type(box(), 'nor{Enter}ost{Enter}nigeria{Enter}');
    expect([entries(), box().value]).toEqual([['Norway', 'Österreich', 'Nigeria'], '']);
    await user.click(box());
    await user.click(screen.getByRole('option', { name: 'Österreich', selected: true }));
    expect((await page.save()).values).toEqual({ x: ['NO', 'NG'] });
    expect((await page.post()).values).toEqual({ x: ['NO', 'NG'] });
  });

  it('removes a badge by its button or Backspace, but not by a held key or a second click', async () => {
    edit(many(), { x: ['NO', 'AT', 'NE'] });
    await user.type(box(), 'a');
    await user.click(button('Remove Norway'));
    expect(box()).toHaveFocus();
    expect(box()).toHaveValue('a');
    fireEvent.click(button('Remove Österreich'), { detail: 2 });
    await user.keyboard('{End}{Backspace>3/}');
    expect(entries()).toEqual(['Österreich', 'Niger']);
    await user.keyboard('{Backspace}');
    expect(entries()).toEqual(['Österreich']);
  });

  it('has no change when the same items are chosen in another order', async () => {
    const page = edit(many(), { x: ['NO', 'AT'] });
    await user.click(button('Remove Norway'));
    await user.keyboard('nor{Enter}');
    expect(page.form.isDirty()).toBe(false);
  });

  it('keeps a saved item that is disabled, and lets a retired one go', async () => {
    const page = edit(many(), { x: ['DD', 'SU'] });
    await user.type(box(), '{Backspace}');
    expect(entries()).toEqual(['DD (no longer offered)', 'Soviet Union']);
    expect(screen.getAllByRole('button', { name: /^Remove/ })).toHaveLength(1);
    expect(await page.post()).toMatchObject({ values: { x: ['DD', 'SU'] }, changes: {} });
  });

  it('is searched without clearing a saved choice that depends on it', async () => {
    const city = f.select('city', 'City', { items: f.dependsOn('x', () => ['Oslo']) });
    const page = edit([...many(), city], { x: ['NO'], city: 'Christiania' });
    await user.type(labelled('X'), 'z{Backspace}');
    expect(await page.save()).toEqual({ values: { x: ['NO'], city: 'Christiania' }, changes: {} });
  });

  it('refuses unmatched text, while conditions still see the chosen items', async () => {
    const page = edit([...many(), f.when(f.is('x', 'NO'), [f.text('fjord', 'Fjord')])], {
      x: ['NO'],
    });
    await user.type(box(), 'zz');
    await page.save();
    expect(messages()).toEqual([noMatch('zz')]);
    expect(labelled('Fjord')).toBeInTheDocument();
    expect((await page.post()).errors).toEqual({ x: [noMatch('zz')] });
  });
});
