import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { cs, de } from 'bootstrap-form-kit/locales';
import { BootstrapForm, useAutosave, useDraft } from 'bootstrap-form-kit/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { edit } from '../support/editing';
import { serve } from '../support/served';

const input = (index = 0) => screen.getAllByLabelText<HTMLInputElement>(/^X/)[index];
const type = (value) => fireEvent.input(input(), { target: { value } });

beforeEach(() => {
  vi.spyOn(console, 'error');
  sessionStorage.clear();
});

afterEach(() => {
  vi.useRealTimers();
  expect(console.error).not.toHaveBeenCalled();
});

describe.each([
  ['money', (options?) => f.money('x', 'X', { currency: 'EUR', ...options }), Number],
  [
    'exact money',
    (options?) => f.money('x', 'X', { currency: 'EUR', as: 'string', ...options }),
    String,
  ],
  ['a number with decimals', (options?) => f.number('x', 'X', { decimals: 2, ...options }), Number],
])('%s', (_, make, as) => {
  it('is tidied once it is left, which is no change', async () => {
    const onChange = vi.fn();
    const page = edit([make()], {}, { onChange });
    await userEvent.type(input(), '1234,5');
    expect(input()).toHaveValue('1234,5');
    onChange.mockClear();
    await userEvent.tab();
    expect(input()).toHaveValue('1,234.50');
    expect(onChange).not.toHaveBeenCalled();
    expect((await page.save()).values).toEqual({ x: as('1234.50') });
    expect((await page.post()).values).toEqual({ x: as('1234.50') });
  });

  it('stays as typed while another window has the focus', async () => {
    edit([make()]);
    await userEvent.type(input(), '12.');
    vi.spyOn(document, 'hasFocus').mockReturnValue(false);
    fireEvent.blur(input());
    expect(input()).toHaveValue('12.');
  });

  it.each(['19.999', '12 pounds'])('leaves %s standing, and refuses it', async (text) => {
    const page = edit([make()]);
    await userEvent.type(input(), `${text}{Tab}`);
    expect((await page.save()).values).toBeUndefined();
    expect(input()).toHaveValue(text);
    expect(input()).toBeInvalid();
  });

  it('shows and keeps every stored decimal until it is edited', async () => {
    const page = edit([make()], { x: '1234.5678' }, { locale: de });
    await userEvent.click(input());
    await userEvent.tab();
    expect(input()).toHaveValue('1.234,5678');
    expect(await page.save()).toEqual({ values: { x: as('1234.5678') }, changes: {} });
    expect((await page.post()).changes).toEqual({});
    type('1.234,567');
    expect((await page.save()).values).toBeUndefined();
  });

  it('shows a default that is no number, and refuses it', async () => {
    const page = edit([make()], { x: 'free' });
    expect([input().value, (await page.save()).values]).toEqual(['free', undefined]);
  });

  it('keeps an error from outside as it is tidied', async () => {
    const page = edit([make()], {}, { onSubmit: () => ({ errors: { x: 'Too dear.' } }) });
    await userEvent.type(input(), '5');
    await page.save();
    await userEvent.tab();
    expect(input()).toHaveValue('5.00');
    expect(input()).toHaveAccessibleDescription(/Too dear/);
  });

  it('follows a script, a language, a draft and a reset', () => {
    const use = (form) => useDraft(form, 'draft');
    const first = edit([make()], { x: 1 }, { use });
    input().value = '1234.5';
    act(() => expect(first.form.getChanges()).toEqual({ x: as('1234.50') }));
    first.update({ locale: de });
    expect(input()).toHaveValue('1.234,50');
    first.unmount();
    const { form } = edit([make()], { x: 1 }, { use, locale: cs });
    expect(input()).toHaveValue('1\u00a0234,50');
    act(() => form.reset());
    expect(input()).toHaveValue('1,00');
  });

  it('takes pasted cells, and a value that follows', () => {
    const total = f.number('sum', 'Sum', {
      decimals: 2,
      defaultValue: f.derive(['rows'], (rows) => rows.reduce((sum, it) => sum + Number(it.x), 0)),
    });
    edit([f.table('rows', 'Rows', [make()], { min: 1 }), total]);
    fireEvent.paste(input(), { clipboardData: { getData: () => '1000\n2.5' } });
    expect([input(0).value, input(1).value]).toEqual(['1,000.00', '2.50']);
    expect(screen.getByLabelText('Sum')).toHaveValue('1,002.50');
  });

  it('works without JavaScript, and keeps a server’s error through hydration', async () => {
    const form = f.defineForm([make({ rules: [f.max(100)] })]);
    const result = await f.parseForm(form, { x: '1234,5' }, { locale: de });
    const hydrate = serve(<BootstrapForm {...{ form, result }} locale={de} />);
    expect(input()).toHaveValue('1.234,50');
    input().value = '12,5';
    expect((await f.parseForm(form, new FormData(document.forms[0]))).values).toEqual({
      x: as('12.50'),
    });
    input().value = '1.234,50';
    hydrate();
    expect(input()).toBeInvalid();
  });
});

describe('the currency', () => {
  const price = f.money('x', 'X', { currency: 'EUR', suffix: 'each', rules: [f.min(0)] });

  it('describes the input, which has the keypad for it', () => {
    edit([price, f.money('yen', 'X', { currency: 'JPY', rules: [f.min(0)] })]);
    expect(input()).toHaveAccessibleDescription('€ each');
    expect([input(0).inputMode, input(1).inputMode]).toEqual(['decimal', 'numeric']);
  });

  it('is part of plain text', () => {
    const page = edit([price], { x: 1234.5 }, { plaintext: true });
    expect(screen.getByText('€1,234.50 each')).toBeVisible();
    page.update({ locale: de });
    expect(screen.getByText('1.234,50 € each')).toBeVisible();
    page.update({ locale: undefined, record: { x: -5 } });
    expect(screen.getByText('-€5.00 each')).toHaveAttribute('dir', 'ltr');
  });
});

describe('toggle buttons', () => {
  const size = f.radioList('size', 'Size', { items: { s: 'Small', m: 'Medium' }, buttons: true });

  it('lose the ring of the focus when they leave the page with it', () => {
    const page = edit([size], {}, { version: 4 });
    act(() => screen.getByLabelText('Small').focus());
    expect(document.querySelector('.focus')).toHaveTextContent('Small');
    for (const shown of [false, true]) page.update({ shown });
    expect(document.querySelector('.focus')).toBeNull();
  });

  it('show a draft, and are plain text', () => {
    const use = (form) => useDraft(form, 'draft');
    const first = edit([size], { size: 's' }, { use });
    fireEvent.click(screen.getByText('Medium'));
    first.unmount();
    const page = edit([size], { size: 's' }, { use, version: 4 });
    expect(document.querySelector('.active')).toHaveTextContent('Medium');
    expect(page.form.getChanges()).toEqual({ size: 'm' });
    page.update({ plaintext: true });
    expect(document.forms[0]).toHaveTextContent(/^SizeMedium$/);
  });
});

describe('a hidden number', () => {
  it('keeps an edit with its row, and has no changes for an id that came as text', async () => {
    const nodes = [f.repeat('rows', 'Rows', [f.hidden('id', { as: 'number' }), f.text('x', 'X')])];
    const page = edit(nodes, { rows: [{ id: '2', x: 'b' }] });
    expect(await page.save()).toEqual({ values: { rows: [{ id: 2, x: 'b' }] }, changes: {} });
    type('edited');
    page.refetch({
      rows: [
        { id: 1n, x: 'a' },
        { id: 2, x: 'b' },
      ],
    });
    expect(page.form.getValues().rows).toEqual([
      { id: 1, x: 'a' },
      { id: 2, x: 'edited' },
    ]);
  });
});

describe('a password that can be shown', () => {
  const password = (options?) => f.password('x', 'X', { reveal: true, ...options });
  const reveal = (index = 0) =>
    fireEvent.click(screen.getAllByRole('button', { name: 'Show password' })[index]);

  it('is shown and hidden by its button, and never spell-checked', () => {
    const page = edit([password({ attributes: { spellCheck: true } })], { x: 'secret' });
    expect(input()).toHaveAttribute('spellcheck', 'false');
    reveal();
    expect([input().type, input().value]).toEqual(['text', 'secret']);
    expect(input()).toHaveAttribute('spellcheck', 'false');
    expect(screen.getByRole('button', { name: 'Hide password' })).toHaveTextContent('Hide');
    fireEvent.click(screen.getByRole('button'));
    expect(input().type).toBe('password');
    expect(page.onSubmit).not.toHaveBeenCalled();
  });

  it.each([
    ['a submit', (page) => page.save()],
    ['a reset', (page) => act(() => page.form.reset())],
    ['another record', (page) => page.refetch({ x: 'other' })],
    ['being disabled', (page) => page.update({ disabled: true })],
    ['leaving the page', (page) => [false, true].forEach((shown) => page.update({ shown }))],
  ])('is hidden again by %s', async (_, happen) => {
    const page = edit([password()], { x: 'secret' });
    reveal();
    await happen(page);
    expect(input().type).toBe('password');
  });

  it('stays in sight through a rebuilt definition and an autosave', async () => {
    const page = edit([password()], {}, { use: (form) => useAutosave(form, { delay: 0 }) });
    let save;
    page.onSubmit.mockImplementation(() => new Promise((resolve) => (save = resolve)));
    reveal();
    type('secret');
    page.redefine([password()]);
    await vi.waitFor(() => act(async () => expect(page.onSubmit).toHaveBeenCalled()));
    expect(input().type).toBe('text');
    await act(async () => save());
    expect(input().type).toBe('text');
  });

  it('is shown in its own row alone, also when read-only, and never enters a draft', () => {
    const nodes = [f.repeat('rows', 'Rows', [password({ readOnly: true })], { min: 2 })];
    const { form } = edit(nodes, undefined, { use: (form) => useDraft(form, 'draft') });
    reveal(1);
    act(() => form.setValue('rows.1.x', 'secret'));
    expect([input(0).type, input(1).type]).toEqual(['password', 'text']);
    expect(sessionStorage.getItem('draft')).not.toContain('secret');
  });

  it('has no button in plain text, and a disabled one until scripts run', () => {
    const page = edit([password()], { x: 'secret' }, { plaintext: true });
    expect(document.forms[0]).toHaveTextContent(/^X•+$/);
    page.unmount();
    const hydrate = serve(<BootstrapForm form={f.defineForm([password()])} />);
    expect(screen.getByRole('button')).toBeDisabled();
    hydrate();
    expect(screen.getByRole('button')).toBeEnabled();
  });
});

describe('a counter', () => {
  const counted = (rules, kind = 'text') => f[kind]('x', 'X', { counter: true, rules });
  const spoken = () => document.querySelector('[aria-live=polite]').textContent;
  const noSpaces = f.filter((text) => text.replaceAll(' ', ''));
  const fussy = f.filter((text) => new URL(text).host);

  it.each([
    ['text', [f.maxLength(5)], '', '5 characters left'],
    ['text', [f.maxLength(5)], ' 😀😀😀😀 ', '1 character left'],
    ['text', [f.maxLength(5)], 'abcde', '0 characters left'],
    ['text', [f.maxLength(5)], 'abcdefg', '2 characters too many'],
    ['textarea', [f.maxLength(5)], 'a\r\nb ', '1 character left'],
    ['textarea', [f.maxLength(5)], '       ', '5 characters left'],
    ['text', [noSpaces, f.maxLength(5)], 'a b c d', '1 character left'],
    ['text', [f.maxLength(5), noSpaces], 'a b c d', '2 characters too many'],
    ['text', [f.maxLength(9), f.length([1, 3]), f.minLength(1)], 'ab', '1 character left'],
    ['text', [f.maxLength(3), fussy], 'abcd', '1 character too many'],
  ])('%#: counts as the rule does', async (kind, rules, text, expected) => {
    const page = edit([counted(rules, kind)]);
    type(text);
    expect(input()).toHaveAccessibleDescription(expected);
    expect(input().localName).toBe(kind === 'text' ? 'input' : kind);
    expect(!(await page.save()).values).toBe(expected.includes('too many'));
  });

  it('follows a limit that comes and goes, a reset and the language', () => {
    const rules = [f.onlyIf(f.is('short', true), [f.maxLength(f.ref('most'))])];
    const page = edit([f.checkbox('short', 'Short'), f.integer('most', 'Most'), counted(rules)], {
      most: 4,
    });
    expect(input()).not.toHaveAccessibleDescription();
    fireEvent.click(screen.getByLabelText('Short'));
    type('a');
    page.update({ locale: cs });
    expect(input()).toHaveAccessibleDescription(/3 znaky/);
    act(() => page.form.reset());
    expect(input()).not.toHaveAccessibleDescription();
  });

  it('is spoken after a pause in typing, and not for a change by code', () => {
    vi.useFakeTimers();
    const wait = (time) => act(() => vi.advanceTimersByTime(time));
    const page = edit([counted([f.maxLength(5)])]);
    input().focus();
    wait(2000);
    type('a');
    wait(600);
    type('ab');
    wait(600);
    expect(spoken()).toBe('');
    wait(600);
    expect(spoken()).toBe('3 characters left');
    act(() => page.form.setValue('x', 'abc'));
    wait(2000);
    expect(spoken()).toBe('');
  });

  it('tells the limit until scripts run, and is no part of plain text', () => {
    const form = f.defineForm([counted([f.maxLength(5)])]);
    const hydrate = serve(<BootstrapForm form={form} />);
    expect(input()).toHaveAccessibleDescription('Enter at most 5 characters.');
    input().value = 'ab';
    hydrate();
    expect(input()).toHaveAccessibleDescription('3 characters left');
    expect(render(<BootstrapForm form={form} plaintext />).container).toHaveTextContent(/^X—$/);
  });

  it('needs a greatest length', () => {
    expect(() => counted([f.minLength(2)])).toThrow('Field "x": a counter needs maxLength().');
  });
});
