import { act, fireEvent, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { cs, de, en, inRegion, ja } from 'bootstrap-form-kit/locales';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { errors, input, press } from '../support/changing-form';
import { edit } from '../support/editing';

const SHEET = '<table><tr><td></td></tr></table>';
const text = (name, options?) => f.text(name, name, options);
const area = (name) => f.textarea(name, name);
const table = (nodes, options?) => f.table('r', 'Rows', nodes, { min: 1, ...options });
const rowsOf = ({ form }) => form.getValues().r.map(Object.values);
const leftOut = () => screen.queryByRole('alert')?.textContent.split('\n').slice(1) ?? [];

/** Tells whether the paste was left to the browser. */
function paste(target, plain, html = '') {
  const getData = (type) => (type === 'text/html' ? html : plain);
  const element = typeof target === 'string' ? input(target) : target;
  return fireEvent.paste(element, { clipboardData: { getData } });
}

describe('the text of a spreadsheet', () => {
  // prettier-ignore
  test.each([
    ['Excel', 'a\tb\r\nc\td\r\n', [['a', 'b'], ['c', 'd']]],
    ['Google Sheets', 'a\tb\nc\td', [['a', 'b'], ['c', 'd']]],
    ['LibreOffice', 'a\tb\nc\td\n', [['a', 'b'], ['c', 'd']]],
    ['Excel for an old Mac', 'a\tb\rc\td', [['a', 'b'], ['c', 'd']]],
    ['one column', 'a\r\nb\r\n', [['a', 'old'], ['b', '']]],
    ['empty cells', '\tb\r\n\t\r\nc\t\r\n', [['', 'b'], ['', ''], ['c', '']]],
    ['blank rows at the end', 'a\tb\n\t\n\t\n', [['a', 'b']]],
    ['a cell of several lines', '"a\nb"\t"c\r\n""d"""\r\n', [['a b', 'c\n"d"']]],
    ['quotes of its own', '"a" \t12" "nail"\n"b"\t""\n', [['"a"', '12" "nail"'], ['"b"', '""']]],
    ['a quote that never ends', '"a\tb\nc\td', [['"a', 'b'], ['c', 'd']]],
  ])('%s', (_, pasted, rows) => {
    const page = edit([table([text('a'), area('b')])], { r: [{ a: 'old', b: 'old' }] });
    expect(paste('r.0.a', pasted)).toBe(false);
    expect([rowsOf(page), leftOut()]).toEqual([rows, []]);
    expect([input('r.0.a').value, input('r.0.b').value].map((it) => it.trim())).toEqual(rows[0]);
  });

  test('comes through whatever its cells hold', () => {
    const cell = fc.string({
      unit: fc.constantFrom('a', 'é', '"', '\t', '\n', ' ', ','),
      maxLength: 5,
    });
    const sheet = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 3 });
    const quote = (it) => (/["\t\n]/.test(it) ? `"${it.replaceAll('"', '""')}"` : it);
    edit([table([area('a'), area('b')], { min: 3 })]);
    const property = fc.property(sheet, (rows) => {
      paste('r.0.a', rows.map((row) => `${row.map(quote).join('\t')}\r\n`).join(''), SHEET);
      expect(rows.map((_, at) => [input(`r.${at}.a`).value, input(`r.${at}.b`).value])).toEqual(
        rows,
      );
    });
    fc.assert(property, { seed: 18, numRuns: 200 });
  });
});

test('it starts at its cell, keeps the ids of the rows, and is one change', async () => {
  const onChange = vi.fn();
  const r = ['1', '2'].map((id) => ({ id, a: 'a', b: 'b' }));
  const page = edit([table([text('a'), f.hidden('id'), text('b')])], { r }, { onChange });
  paste('r.1.b', 'x\ny');
  expect(rowsOf(page)).toEqual([
    ['a', '1', 'b'],
    ['a', '2', 'x'],
    ['', '', 'y'],
  ]);
  expect(onChange.mock.calls.map(([, cause]) => cause)).toEqual([{ name: 'r', source: 'user' }]);
  expect((await page.post()).changes).toEqual((await page.save()).changes);
});

describe('a single cell', () => {
  test.each([
    ['text in an input', 'a', 'x', ''],
    ['a line end in an input', 'a', 'x\r\n', SHEET],
    ['quotes from elsewhere', 'a', '"say ""x"""', ''],
    ['no text at all', 'a', '', ''],
    ['prose in a textarea', 'b', 'One\nTwo\n', ''],
    ['code in a textarea', 'b', 'if (x) {\n\ty();\n}', ''],
    ['indented lines in a textarea', 'b', '\tx\n\ty', ''],
    ['a bare cell in a textarea', 'b', 'x', SHEET],
  ])('%s is left to the browser', (_, name, pasted, html) => {
    edit([table([text('a'), area('b')])]);
    expect(paste(`r.0.${name}`, pasted, html)).toBe(true);
  });

  test.each([
    ['a', '"x\ny"\r\n', '<x y>'],
    ['b', '"x\ny"\r\n', '<x\ny>'],
    ['b', 'x\r\n', '<x>'],
  ])('in %s, %j goes to the caret without its wrapping', (name, pasted, value) => {
    const page = edit([table([text('a'), area('b')])], { r: [{ [name]: '<old>' }] });
    input(`r.0.${name}`).setSelectionRange(1, 4);
    paste(`r.0.${name}`, pasted, SHEET);
    expect(page.form.getChanges().r[0][name]).toBe(value);
  });

  test('fills an input that has no caret', () => {
    const page = edit([table([f.date('d', 'D')])]);
    paste('r.0.d', '2025-03-04\r\n');
    expect(rowsOf(page)).toEqual([['2025-03-04']]);
  });
});

describe('a cell is read as its control', () => {
  const items = { r: 'Red', b: 'Dark blue' };
  const [us, gb] = ['US', 'GB'].map((region) => inRegion(en, region));
  function pasteInto(kind, options, cell, locale) {
    const page = edit([table([text('a'), f[kind]('x', 'X', options)])], undefined, { locale });
    paste('r.0.a', `a\t${cell}\r\n`);
    return page;
  }

  // prettier-ignore
  test.each([
    ['number', {}, '1,234.50', en, 1234.5],
    ['number', { suffix: '€' }, '1.234,50 €', de, 1234.5],
    ['number', {}, '-1\u00a0234,5', cs, -1234.5],
    ['date', {}, '3/4/2025', us, '2025-03-04'],
    ['date', {}, '03/04/2025', gb, '2025-04-03'],
    ['date', {}, '3. 4. 2025', cs, '2025-04-03'],
    ['date', {}, '2025/4/3', ja, '2025-04-03'],
    ['date', {}, '12/31/2025', en, '2025-12-31'],
    ['date', {}, '31/12/2025', en, '2025-12-31'],
    ['formattedDate', {}, '03.04.2025', de, '2025-04-03'],
    ['time', {}, '9:05:00', de, '09:05'],
    ['time', {}, '12:05:00 AM', us, '00:05'],
    ['dateTime', {}, '3/4/2025 9:05 PM', us, '2025-03-04T21:05'],
    ['checkbox', {}, 'TRUE', en, true],
    ['checkbox', {}, 'Ja', de, true],
    ['checkbox', { defaultValue: true }, 'FALSCH', de, false],
    ['checkbox', { defaultValue: true }, 'Ne', cs, false],
    ['checkbox', { defaultValue: true }, '', en, false],
    ['select', { items }, 'dark Blue ', en, 'b'],
    ['radioList', { items }, 'r', en, 'r'],
    ['checkboxList', { items }, 'Dark blue, Red', en, ['r', 'b']],
    ['color', {}, '#FF0000', en, '#ff0000'],
    ['slider', { step: 0.5 }, '2,5', de, 2.5],
  ])('%s %j takes %j', async (kind, options, cell, locale, value) => {
    const page = pasteInto(kind, options, cell, locale);
    expect([rowsOf(page), leftOut()]).toEqual([[['a', value]], []]);
    expect((await page.post()).values.r[0].x).toEqual(value);
  });

  test.each([
    ['number', {}, 'n/a'],
    ['number', { rules: [f.min(1)] }, '0'],
    ['select', { items }, 'Green'],
    ['email', {}, 'jo'],
  ])('%s %j shows %j with its message at once', (kind, options, cell) => {
    pasteInto(kind, options, cell, en);
    expect([input('r.0.x').value, Object.keys(errors()), leftOut()]).toEqual([cell, ['r.0.x'], []]);
  });

  test.each([
    ['date', { defaultValue: '2020-01-01' }, '3/4/2025'],
    ['date', {}, 'soon'],
    ['checkbox', {}, 'perhaps'],
    ['radioList', { items, defaultValue: 'r' }, 'Green'],
    ['color', { defaultValue: '#112233' }, 'red'],
    ['slider', { step: 25 }, '17'],
    ['upload', {}, 'photo.png'],
    ['custom', { widget: () => null, schema: z.any() }, 'x'],
    ['text', { readOnly: true }, 'x'],
    ['text', { disabled: true }, 'x'],
  ])('%s %j cannot show %j, stays as it is, and says so', (kind, options, cell) => {
    const page = pasteInto(kind, options, cell, en);
    const { x } = page.form.getValues().r[0];
    act(() => page.form.reset());
    expect([x, leftOut()]).toEqual([page.form.getValues().r[0].x, [`Row 1: ${cell}`]]);
  });
});

describe('what does not fit', () => {
  test('columns are listed until the person hides them', async () => {
    edit([table([text('a'), text('b')])]);
    paste('r.0.b', 'a\tb\tc\nd\t\t\ne\tf\t');
    expect(leftOut()).toEqual(['Row 1: b | c', 'Row 3: f']);
    await press('Hide');
    expect(leftOut()).toEqual([]);
    expect(input('r.0.b')).toHaveFocus();
  });

  test.each([
    ['the next paste', () => paste('r.0.a', 'x\ny')],
    ['a change of the rows', () => press('Remove (Row 1)')],
  ])('%s ends the list', async (_, next) => {
    edit([table([text('a')])]);
    paste('r.0.a', 'a\tb\nc\td');
    await next();
    expect(leftOut()).toEqual([]);
  });

  test('rows past max are kept, with the error of the list', async () => {
    const page = edit([table([text('a')], { max: 2 })]);
    paste('r.0.a', 'a\nb\nc');
    expect(screen.getByText(/at most 2/)).toBeVisible();
    expect((await page.save()).values).toBeUndefined();
    await press('Remove (Row 2)');
    expect((await page.save()).values).toEqual({ r: [{ a: 'a' }, { a: 'c' }] });
  });

  test('a computed column is passed over, and named only where the sheet disagrees', () => {
    const half = f.computed(
      'h',
      'H',
      f.derive(['n'], (n) => n / 2),
      { format: { style: 'currency', currency: 'EUR' } },
    );
    const page = edit([table([f.number('n', 'N'), half, text('b')])]);
    paste('r.0.n', '5\t€2.50\ta\n5\t2,50\tb\n5\t\tc\n5\t9\td');
    expect([rowsOf(page).map((row) => row.join()), leftOut()]).toEqual([
      ['5,2.5,a', '5,2.5,b', '5,2.5,c', '5,2.5,d'],
      ['Row 4: 9'],
    ]);
  });

  test('a field that its row hides takes nothing, wherever its condition stands', () => {
    const page = edit([
      table([text('a'), f.when(f.is('on', true), [text('b')]), f.checkbox('on', 'On')]),
    ]);
    paste('r.0.a', 'a\tb\tyes\nc\td\tno');
    expect([rowsOf(page), leftOut()]).toEqual([
      [
        ['a', 'b', true],
        ['c', false],
      ],
      ['Row 2: d'],
    ]);
  });

  test('a choice that its new source does not offer is named', () => {
    const cities = { NO: { o: 'Oslo' }, SE: { l: 'Lund' } };
    const city = f.select('city', 'City', { items: f.dependsOn('land', (it) => cities[it]) });
    const page = edit([
      table([city, f.select('land', 'Land', { items: ['NO', 'SE'] })], { min: 2 }),
    ]);
    paste('r.0.city', 'Oslo\tNO\nParis\tSE');
    expect([rowsOf(page), leftOut()]).toEqual([
      [
        ['o', 'NO'],
        [null, 'SE'],
      ],
      ['Row 2: Paris'],
    ]);
  });
});

test('an empty cell leaves a default to follow, and a twin shows at once', () => {
  const slug = text('slug', { defaultValue: f.derive(['a'], (a) => a.toLowerCase()) });
  const page = edit([
    table([text('a', { rules: [f.unique()] }), slug, text('b', { required: true })]),
  ]);
  paste('r.0.a', 'A\t\t\nA\town\t');
  expect(rowsOf(page)).toEqual([
    ['A', 'a', ''],
    ['A', 'own', ''],
  ]);
  expect(Object.keys(errors())).toEqual(['r.0.a', 'r.1.a']);
});

test('an inner table takes its own paste, and a group none', () => {
  const inner = f.table('in', 'In', [text('x')], { min: 1 });
  const page = edit([table([inner, f.group('G', [text('g')])])]);
  paste('r.0.in.0.x', 'a\nb');
  expect(paste('r.0.g', 'a\nb')).toBe(true);
  expect(page.form.getValues()).toEqual({ r: [{ in: [{ x: 'a' }, { x: 'b' }], g: '' }] });
});

test.each([{ disabled: true }, { plaintext: true }])('a form with %j takes none', (props) => {
  const page = edit([table([text('a')])], undefined, props);
  paste(screen.getAllByRole('cell')[0], 'a\nb');
  expect(page.form.isDirty()).toBe(false);
});
