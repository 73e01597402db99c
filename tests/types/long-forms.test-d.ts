import * as f from 'bootstrap-form-kit';
import { useBootstrapForm, useFieldValue } from 'bootstrap-form-kit/react';
import { expectTypeOf, test } from 'vitest';

declare const isAdmin: boolean;

const qty = f.integer('qty', 'Quantity', { required: true });
const double = f.derive(['qty'], (qty: number | null) => (qty ?? 0) * 2);
const word = f.derive(['qty'], (qty: number | null) => `${qty}`);

test('tabs, sections and a review pass their fields on', () => {
  const form = f.defineForm([
    f.steps([
      f.step('One', [
        f.tabs([
          f.tab('A', [f.section('S', [qty], { open: true })]),
          isAdmin && f.tab('B', [f.text('role', 'Role')]),
        ]),
      ]),
      f.step('Two', [f.review()]),
    ]),
  ]);
  expectTypeOf(form).toExtend<f.Definition>();
  expectTypeOf<f.Values<typeof form>>().toEqualTypeOf<{ qty: number; role?: string }>();
});

test('a table has the values of a repeat, and computed values are among them', () => {
  const form = f.defineForm([
    f.table(
      'items',
      'Items',
      [f.text('sku', 'Code', { rules: [f.unique()] }), qty, f.computed('amount', 'Amount', double)],
      {
        duplicable: true,
        key: 'sku',
      },
    ),
    f.computed(
      'first',
      'First',
      f.derive(['items'], (items: { sku: string }[]) => items[0]?.sku),
    ),
    f.computed(
      'count',
      'Count',
      f.derive(['items'], (items: unknown[]) => items.length),
      { omitted: true },
    ),
  ]);
  type Row = { sku: string; qty: number; amount: number };
  expectTypeOf<f.Values<typeof form>>().toEqualTypeOf<{ items: Row[]; first: string | null }>();
  expectTypeOf<f.Changes<typeof form>>().toEqualTypeOf<{ items?: Row[]; first?: string | null }>();
  function useAmount() {
    return useFieldValue(useBootstrapForm(form), 'items.0.amount');
  }
  expectTypeOf(useAmount).returns.toEqualTypeOf<number | undefined>();
});

test('the format and the rules of a computed value know its type', () => {
  f.computed('a', 'A', double, {
    format: (value) => value.toFixed(2),
    rules: [f.max(5), f.unique()],
  });
  f.computed('a', 'A', double, { format: { style: 'currency', currency: 'EUR' } });
  f.computed('a', 'A', word, {
    format: (value, { code }) => value.toLocaleUpperCase(code),
    rules: [f.maxLength(5)],
  });
  f.computed('a', 'A', double, { rules: [f.check((value) => value.toFixed() !== '13')] });
  // @ts-expect-error a number has no length
  f.computed('a', 'A', double, { rules: [f.maxLength(5)] });
  // @ts-expect-error nobody fills it in
  f.computed('a', 'A', double, { required: true });
  // @ts-expect-error a function is no derive()
  f.computed('a', 'A', () => 1);
});

test('a default that follows has to suit its control, and leaves its type alone', () => {
  const items = ['S', 'L'] as const;
  const form = f.defineForm([
    qty,
    f.text('a', 'A', { defaultValue: word }),
    f.slider('b', 'B', { defaultValue: double }),
    f.hidden('c', { defaultValue: word }),
    f.checkbox('d', 'D', { defaultValue: f.derive(['qty'], (qty: number | null) => !!qty) }),
    f.date('e', 'E', { defaultValue: f.derive([], () => new Date()) }),
    f.select('g', 'G', {
      items,
      defaultValue: f.derive(['d'], (big: boolean) => (big ? 'L' : null)),
    }),
  ]);
  expectTypeOf(form).toExtend<f.Definition>();
  expectTypeOf<f.Values<typeof form>>().toEqualTypeOf<{
    qty: number;
    a: string;
    b: number;
    c: string;
    d: boolean;
    e: string | null;
    g: 'S' | 'L' | null;
  }>();
  // @ts-expect-error a text is no number
  f.number('a', 'A', { defaultValue: word });
  // @ts-expect-error it is not among the items
  f.select('a', 'A', { items, defaultValue: f.derive([], () => 'M' as const) });
});

test('a name that the form does not have is a compile error', () => {
  // @ts-expect-error no field is named qty
  f.defineForm([f.computed('a', 'A', double)]);
  // @ts-expect-error no field is named qty
  f.defineForm([f.tabs([f.tab('T', [f.text('a', 'A', { defaultValue: word })])])]);
  // @ts-expect-error qty is inside the rows
  f.defineForm([f.table('r', 'R', [qty]), f.computed('a', 'A', double)]);
  f.defineForm([qty, f.table('r', 'R', [f.computed('a', 'A', double)])]);
});

test('their slots are typed', () => {
  f.createRenderer({ config: { tabList: { classAdd: 'nav-fill' }, table: { container: null } } });
  // @ts-expect-error the tag of a panel cannot change
  f.createRenderer({ config: { tabPanel: { elementName: 'section' } } });
});
