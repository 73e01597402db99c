import { screen, within } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { en } from 'bootstrap-form-kit/locales';
import { formParts } from 'bootstrap-form-kit/react';
import { describe, expect, test } from 'vitest';
import { box, button, enter, input, press, REQUIRED, toggle } from '../support/changing-form';
import { edit } from '../support/editing';

const table = (nodes, options?) => f.table('rows', 'Rows', nodes, { min: 2, ...options });
const text = (name, options?) => f.text(name, name.toUpperCase(), options);
const headings = () => screen.getAllByRole('columnheader').map((it) => it.textContent);
const widths = () =>
  screen.getAllByRole('row').map((row) => row.querySelectorAll(':scope > :not([hidden])').length);

test('headings stand once, an input is named by column and row, and a message is in its cell', async () => {
  const page = edit([
    table([text('a', { required: true, description: 'Help' }), f.hidden('id'), text('b')]),
  ]);
  expect(screen.getByRole('table', { name: 'Rows' })).toBeVisible();
  expect([headings(), widths()]).toEqual([
    ['A*Help', 'B', 'Actions'],
    [3, 3, 3],
  ]);
  enter('rows.0.a', 'x');
  await page.save();
  expect(box('A (Row 2)')).toHaveAccessibleDescription(`${REQUIRED} Help`);
  expect(box('A (Row 2)').closest('td')).toContainElement(screen.getByText(REQUIRED));
});

test('it has the values, buttons and limits of a repeat', async () => {
  const record = {
    rows: [
      { id: '1', a: 'x' },
      { id: '2', a: 'y' },
    ],
  };
  const page = edit([table([f.hidden('id'), text('a')], { max: 3, sortable: true })], record);
  expect(await page.save()).toEqual({ values: record, changes: {} });
  expect(button('Remove (Row 1)')).toBeDisabled();
  await press('Add row');
  expect(box('A (Row 3)')).toHaveFocus();
  expect(button('Add row')).toBeDisabled();
  await press('Move up (Row 2)');
  await press('Remove (Row 2)');
  expect(box('A (Row 1)')).toHaveValue('y');
  const values = {
    rows: [
      { id: '2', a: 'y' },
      { id: '', a: '' },
    ],
  };
  expect([(await page.save()).values, (await page.post()).values]).toEqual([values, values]);
});

test.each([
  ['a fixed number of rows', { max: 2 }, {}],
  ['a plaintext form', {}, { plaintext: true }],
])('%s has no column for buttons', async (_, options, props) => {
  const page = edit([table([f.checkbox('a', 'A')], options)], undefined, props);
  expect([headings(), widths()]).toEqual([['A'], [1, 1, 1]]);
  expect((await page.post()).values.rows).toHaveLength(2);
});

test('a plaintext cell holds its value alone', () => {
  edit([table([text('a')])], { rows: [{ a: 'x' }] }, { plaintext: true });
  expect(screen.getByRole('cell')).toHaveAccessibleName('x');
});

describe('columns', () => {
  test('come from inside a nested, a grid and a when', async () => {
    const page = edit([
      table([
        f.nested('size', [f.row([f.cell(6, text('w')), text('h')])]),
        f.checkbox('gift', 'Gift'),
        f.when(f.is('gift', true), [f.nested('card', [text('to')]), f.content('Wrapped')]),
      ]),
    ]);
    toggle('rows.1.gift');
    expect([headings(), widths()]).toEqual([
      ['W', 'H', 'Gift', 'TO', 'Actions'],
      [6, 6, 6],
    ]);
    expect([input('rows.0.card.to'), screen.getAllByText('Wrapped').length]).toEqual([null, 1]);
    enter('rows.1.card.to', 'Jo');
    expect((await page.post()).values.rows[1]).toEqual({
      size: { w: '', h: '' },
      gift: true,
      card: { to: 'Jo' },
    });
  });

  test('come and go with a condition that is the same for all rows', () => {
    const price = f.when(
      f.is('gross', true),
      [f.text('p', 'Gross'), text('vat')],
      [f.text('p', 'Net')],
    );
    edit([f.checkbox('gross', 'With VAT'), table([price])]);
    expect([headings(), widths()]).toEqual([
      ['Net', 'Actions'],
      [2, 2, 2],
    ]);
    toggle('gross');
    expect([headings(), widths()]).toEqual([
      ['Gross', 'VAT', 'Actions'],
      [3, 3, 3],
    ]);
  });

  test('are shared by two branches with one name', () => {
    const reach = f.when(
      f.is('m', true),
      [f.email('to', 'E-mail', { required: true })],
      [f.tel('to', 'Phone')],
    );
    edit([table([f.checkbox('m', 'M'), reach])], { rows: [{ m: true }, {}] });
    expect(headings()).toEqual(['M', 'E-mail / Phone', 'Actions']);
    expect([box('E-mail (Row 1)').required, box('Phone (Row 2)').required]).toEqual([true, false]);
  });

  test('mark what is always required, and hide what would be said twice', () => {
    edit([
      table([
        text('a', { rules: [f.filled()] }),
        text('b', { required: f.is('a', 'x') }),
        text('c', { hideLabel: true }),
        f.button('go', 'Go'),
        f.buttons([f.button('stop', 'Stop')]),
        f.section('More', [text('d')]),
      ]),
    ]);
    const unseen = [...document.querySelectorAll('th > .visually-hidden')];
    expect(headings()).toEqual(['A*', 'B', 'C', 'Go', 'More', 'Actions']);
    expect(unseen.map((it) => it.textContent)).toEqual(['C', 'Go', 'More', 'Actions']);
  });
});

test('a group and a list in a cell are named by column and row, and keep their own labels', async () => {
  const parts = (kind, name) => f[kind](name, name, [text('x')], { min: 1 });
  const page = edit([
    table([
      f.group('Size', [text('w')], { description: 'In cm' }),
      f.group('Unseen', [f.hidden('id')]),
      parts('repeat', 'Parts'),
      parts('table', 'Codes'),
    ]),
  ]);
  const inside = (name) => within(screen.getByRole('group', { name }));
  expect(screen.getByText('Size (Row 2)')).toHaveClass('visually-hidden');
  expect(screen.getByRole('group', { name: 'Size (Row 2)' })).toHaveAccessibleDescription('In cm');
  expect(screen.queryByRole('group', { name: /Unseen/ })).toBeNull();
  expect(inside('Size (Row 2)').getByLabelText('W')).toBe(input('rows.1.w'));
  expect(inside('Parts (Row 2)').getByLabelText('X')).toBe(input('rows.1.Parts.0.x'));
  expect(inside('Codes (Row 2)').getByLabelText('X (Row 1)')).toBe(input('rows.1.Codes.0.x'));
  expect((await page.post()).values).toEqual((await page.save()).values);
});

test('a hidden control is drawn once where groupHidden is off', () => {
  const renderer = f.createRenderer({ groupHidden: false });
  edit([table([f.hidden('id'), text('a')])], { rows: [{ id: '7' }] }, { renderer });
  expect([...document.getElementsByName('rows.0.id')].map((it) => it.value)).toEqual(['7']);
});

test('the gap and the description of a house style stay out of the cells', () => {
  const config = { pair: { classSet: 'own mb-4' }, description: { classSet: 'hint' } };
  edit([table([text('a', { description: 'Help' })])], undefined, {
    renderer: f.createRenderer({ config }),
  });
  expect(input('rows.0.a').parentElement.className).toBe('own');
  expect(input('rows.0.a').nextElementSibling).toHaveClass('hint', 'visually-hidden');
});

test('a manual layout draws the cells of a row, and keeps headings and buttons', () => {
  const { Pair, Input } = formParts(f.defineForm([]));
  const cells = (at) => (
    <td>
      <Input name={`rows.${at}.a`} aria-label={`Own ${at}`} />
    </td>
  );
  edit([table([text('a')])], undefined, { children: <Pair name="rows">{cells}</Pair> });
  expect([widths(), box('Own 1').name]).toEqual([[2, 2, 2], 'rows.1.a']);
});

// A thousand fields take long to mount in a simulated page.
test(
  'in 200 rows of 5 fields, a key press renders only what it affects',
  { timeout: 120_000 },
  () => {
    const work = { labels: [], rows: 0, computed: [], shown: [] };
    const noting =
      (name, compute) =>
      (...values) =>
        work.computed.push(name) && compute(...values);
    const format = (value) => work.shown.push(value) && `${value}`;
    // A cell translates its label as it renders, and a row words its name.
    const translate = (label) => work.labels.push(label) && label;
    const messages = Object.defineProperty({ ...en.messages }, 'row', {
      get: () => ++work.rows && 'Row {number}',
    });
    const columns = [
      text('sku', { rules: [f.unique()] }),
      text('name'),
      f.integer('qty', 'Qty', { rules: [f.min(1, 'Too few.')] }),
      f.number('price', 'Price'),
      f.computed(
        'amount',
        'Amount',
        f.derive(
          ['qty', 'price'],
          noting('amount', (a, b) => a * b),
        ),
        { format },
      ),
    ];
    const sum = noting('total', (rows) => rows.reduce((all, row) => all + row.amount, 0));
    const rows = Array.from({ length: 200 }, (_, at) => ({ sku: `${at}`, qty: 1, price: 3 }));
    edit(
      [
        f.tabs([
          f.tab('Tab', [
            table(columns),
            f.computed('total', 'Total', f.derive(['rows'], sum), { format }),
          ]),
        ]),
      ],
      { rows },
      { translate, locale: { ...en, messages }, validateOn: 'change' },
    );
    expect(work.rows).toBeGreaterThan(200);

    function workOf(path, typed) {
      Object.assign(work, { labels: [], rows: 0, computed: [], shown: [] });
      enter(path, typed);
      return { ...work, shown: work.shown.toSorted((a, b) => a - b) };
    }
    const nothing = { labels: [], rows: 0, computed: [], shown: [] };
    const computed = ['amount', 'total'];
    expect(workOf('rows.100.sku', 'new')).toEqual({ ...nothing, computed: ['total'] });
    expect(workOf('rows.100.qty', '2')).toEqual({ ...nothing, computed, shown: [6, 603] });
    // A message renders its cell, and the count on the tab.
    const { labels, ...rest } = workOf('rows.100.qty', '0');
    expect(rest).toEqual({ rows: 0, computed, shown: [0, 597] });
    expect(new Set(labels)).toEqual(new Set(['Qty', 'Too few.', 'Tab']));
    expect(labels.length).toBeLessThan(10);
  },
);
