import { act, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { describe, expect, test, vi } from 'vitest';
import { submitForm } from '../support/changing-form';

function mount(kind: string, x: unknown, { locale = de, ...options }: object = {}) {
  const control = kind === 'hidden' ? f.hidden('x') : f[kind]('x', 'Field', options);
  const definition = f.defineForm([control]);
  const mounted = { definition, onSubmit: vi.fn(), form: undefined };
  const expose = (form) => void (mounted.form = form);
  function Page() {
    const form = useBootstrapForm(definition, { defaultValues: { x } });
    expose(form);
    return <BootstrapForm form={form} locale={locale} onSubmit={mounted.onSubmit} />;
  }
  render(<Page />);
  return mounted;
}

const posted = () => new FormData(document.querySelector('form'));
const decimal = (text: string) => ({ digits: [1], toString: () => text });

describe('a default from a database', () => {
  test.each([
    ['text', 'High St\nFlat 2', 'High St Flat 2', 'High St Flat 2'],
    ['text', 12n, '12', '12'],
    ['text', '0000-00-00', '0000-00-00', '0000-00-00'],
    ['text', new Date(0), '1970-01-01T00:00:00.000Z', '1970-01-01T00:00:00.000Z'],
    ['hidden', new Date(5), '1970-01-01T00:00:00.005Z', '1970-01-01T00:00:00.005Z'],
    ['hidden', new Date(NaN), '', ''],
    ['hidden', ' a\u200b ', ' a\u200b ', ' a\u200b '],
    ['number', '0E-8', '0', 0],
    ['number', '1.5E+3', '1500', 1500],
    ['number', '-1.234e-2', '-0,01234', -0.01234],
    ['number', '1.234', '1,234', 1.234],
    ['number', '.500', '0,5', 0.5],
    ['number', '0.33333333333333333333', '0,3333333333333333', 1 / 3],
    ['number', decimal('1.234'), '1,234', 1.234],
    ['integer', 9007199254740991n, '9007199254740991', 9007199254740991],
    ['integer', '12.000', '12', 12],
    ...['date', 'time', 'dateTime', 'formattedDate', 'formattedDateTime'].flatMap((kind) =>
      ['0000-00-00', '0000-00-00 00:00:00', new Date(NaN)].map((zero) => [kind, zero, '', null]),
    ),
    ...[
      ' +0100',
      ' UTC',
      '+01',
      '.123456-05:30',
      ' +0000 UTC',
      ' CET',
      '+01:00[Europe/Prague]',
    ].map((zone) => [
      'formattedDateTime',
      `2024-02-01 10:30:00${zone}`,
      '01.02.2024 10:30',
      '2024-02-01T10:30',
    ]),
    ['date', '2024-02-01 10:30:00 +0100', '2024-02-01', '2024-02-01'],
    ['time', '10:30:00+01', '10:30', '10:30'],
  ])('of %s, %s, is shown as %j', async (kind, x, shown, value) => {
    const { definition, onSubmit } = mount(kind, x);
    expect(posted().get('x')).toBe(shown);
    expect((await f.parseForm(definition, posted())).values).toEqual({ x: value });
    await submitForm();
    await waitFor(() => expect(onSubmit).toHaveBeenCalledWith({ x: value }, expect.anything()));
  });

  test.each([
    ['integer', 9007199254740993n, /zu viele Stellen/],
    ['number', '1e999', /Geben Sie eine Zahl ein/],
    ['formattedDate', '2024-02-01'.repeat(20), /Geben Sie ein Datum ein/],
    ['formattedDate', '2024-00-00', /gibt es nicht/],
    ['formattedDate', '0000-13-45', /vierstellig/],
    ['formattedDate', new Date(8.64e15), /Geben Sie ein Datum ein/],
    ['formattedDateTime', '2024-02-01 03:30:00 XM?', /Datum und Uhrzeit/],
  ])('of %s, %s, is refused and not changed', async (kind, x, message) => {
    mount(kind, x);
    await submitForm();
    expect(await screen.findByText(message)).toBeVisible();
  });

  test.each([
    ...['text', 'textarea', 'hidden', 'email', 'password', 'number', 'integer'],
    ...['date', 'time', 'dateTime', 'formattedDate', 'formattedDateTime'],
  ])('of the wrong shape leaves a %s working', async (kind) => {
    const crashes = vi.spyOn(console, 'error');
    const bare = Object.create(null);
    const shapes = [bare, [bare], Symbol('x'), [1, 2], new Blob(['a']), {}, new Date(-8.64e15)];
    for (const x of shapes) {
      const { form } = mount(kind, x);
      act(() => form.setValues({ x: null }));
      expect(form.getValues().x || null).toBeNull();
    }
    expect(crashes).not.toHaveBeenCalled();
  });
});

test.each([
  ['number', '1.234', 1.234],
  ['number', '0.33333333333333333333', '0.33333333333333333333'],
  ['formattedDate', '2024-02-01 10:30:00 +0100', '2024-02-01'],
  ['formattedDate', '2024-02-01', '2024-02-01T00:00', 'yyyy-dd-MM'],
])('react-hook-form holds the %s %j as %j', async (kind, x, held, format?) => {
  const { form, definition } = mount(kind, x, { format });
  expect(form.hookForm.getValues('x')).toBe(held);
  const asTyped = await f.parseForm(definition, { x: held }, { locale: de });
  expect(asTyped.values).toEqual(form.getValues());
});

test('the page posts the marks that it wrote a number with', async () => {
  // As in Chromium, which has no data for Icelandic and writes it as English.
  const locale = { ...de, code: 'is', decimalMark: '.', groupMark: ',' };
  const { definition } = mount('number', 1.234, { locale });
  expect(Object.fromEntries(posted())).toEqual({
    ...{ x: '1.234', __locale: 'is' },
    ...{ __decimalMark: '.', __groupMark: ',' },
  });
  expect((await f.parseForm(definition, posted())).values).toEqual({ x: 1.234 });
});

test('a list named firstChild keeps its brackets', () => {
  const list = f.checkboxList('firstChild', 'List', { items: ['a'], defaultValue: ['a'] });
  render(<BootstrapForm form={f.defineForm([list])} nameStyle="brackets" />);
  expect([...posted()]).toEqual([['firstChild[]', 'a']]);
});
