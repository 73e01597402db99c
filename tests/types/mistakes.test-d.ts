import * as f from 'bootstrap-form-kit';
import { test } from 'vitest';

test('a rule on the wrong kind of value', () => {
  f.text('a', '', {
    rules: [f.minLength(1), f.pattern(/a/), f.oneOf(['a']), f.equals(f.ref('b'))],
  });
  f.date('a', '', {
    rules: [f.min('2024-01-01'), f.max(new Date()), f.between(f.ref('b'), '2025-01-01')],
  });
  f.checkboxList('a', '', { items: [1], rules: [f.minLength(1), f.noneOf([1]), f.filled()] });
  f.multiUpload('a', '', { rules: [f.maxLength(2), f.image(), f.maxFileSize(1)] });
  // @ts-expect-error a number has no length
  f.integer('a', '', { rules: [f.minLength(1)] });
  // @ts-expect-error nor does it inside onlyIf
  f.integer('a', '', { rules: [f.onlyIf(f.is('b', 1), [f.minLength(1)])] });
  // @ts-expect-error a text has no minimum
  f.text('a', '', { rules: [f.min(1)] });
  // @ts-expect-error a text is not a date
  f.text('a', '', { rules: [f.min('2024-01-01')] });
  // @ts-expect-error a date is not a number
  f.date('a', '', { rules: [f.max(5)] });
  // @ts-expect-error a text is not a file
  f.text('a', '', { rules: [f.image()] });
  // @ts-expect-error one file has no count
  f.upload('a', '', { rules: [f.maxLength(1)] });
  // @ts-expect-error a text never equals a number
  f.text('a', '', { rules: [f.equals(5)] });
  // @ts-expect-error a check of another type
  f.text('a', '', { rules: [f.check((value: number) => value > 0)] });
  // @ts-expect-error an async function belongs in checkAsync
  f.text('a', '', { rules: [f.check(async () => true)] });
});

test('a name that the form does not have', () => {
  const a = f.text('a', '');
  f.defineForm([
    a,
    f.nested('n', [f.text('inner', '', { required: f.is('a', 'x') })]),
    f.repeat('rows', '', [f.integer('q', ''), f.integer('r', '', { rules: [f.max(f.ref('q'))] })]),
    f.when(f.and(f.is('n.inner', f.filled()), f.not(f.is('rows.0.q', 1))), []),
    f.submit('draft', '', { validate: ['a', 'n'] }),
  ]);
  // @ts-expect-error in when
  f.defineForm([a, f.when(f.is('x', 1), [])]);
  // @ts-expect-error deep in a condition
  f.defineForm([a, f.when(f.or(f.is('a', 1), f.not(f.is('x', 1))), [])]);
  // @ts-expect-error in a ref
  f.defineForm([f.group('', [f.text('b', '', { rules: [f.equals(f.ref('x'))] })])]);
  // @ts-expect-error in onlyIf
  f.defineForm([f.text('b', '', { rules: [f.onlyIf(f.is('x', 1), [f.filled()])] })]);
  // @ts-expect-error in a rule inside onlyIf
  f.defineForm([a, f.text('b', '', { rules: [f.onlyIf(f.is('a', 1), [f.equals(f.ref('x'))])] })]);
  // @ts-expect-error in required
  f.defineForm([f.text('b', '', { required: f.is('x', 1) })]);
  // @ts-expect-error in dependsOn
  f.defineForm([f.select('b', '', { items: f.dependsOn('x', () => ['a']) })]);
  // @ts-expect-error in a button
  f.defineForm([a, f.submit('b', '', { validate: ['x'] })]);
  // @ts-expect-error a name inside nested is not seen from outside
  f.defineForm([f.nested('n', [a]), f.when(f.is('a', 1), [])]);
});

test('a default of the wrong type', () => {
  f.date('a', '', { defaultValue: new Date() });
  f.checkboxList('a', '', { items: [1, 2], defaultValue: [2] });
  // @ts-expect-error a string for a number
  f.integer('a', '', { defaultValue: '1' });
  // @ts-expect-error not among the items
  f.select('a', '', { items: ['x'], defaultValue: 'y' });
  // @ts-expect-error not among the items of a list
  f.checkboxList('a', '', { items: [1, 2], defaultValue: [3] });
});

test('an option that does not exist', () => {
  // @ts-expect-error misspelt, beside a good one
  f.text('a', '', { required: true, placeholer: '' });
  // @ts-expect-error of another kind
  f.integer('a', '', { required: true, rows: 3 });
  // @ts-expect-error a width out of range
  f.cell(13, null);
});

test('a misspelt slot or modifier', () => {
  f.createRenderer({ config: { label: { container: { container: { classAdd: 'a' } } } } });
  // @ts-expect-error slot
  f.createRenderer({ config: { lable: {} } });
  // @ts-expect-error modifier
  f.createRenderer({ config: { label: { container: { classAd: 'a' } } } });
  // @ts-expect-error in a control's own config
  f.text('a', '', { config: { label: {}, lable: {} } });
  // @ts-expect-error a modifier in a control's own config
  f.text('a', '', { config: { label: { classAdd: 'a', clasSet: 'b' } } });
  // @ts-expect-error a class among the attributes
  f.createRenderer({ config: { label: { attributes: { className: 'a' } } } });
});

test('options that are not written in place', () => {
  const misspelt = { required: true, placeholer: 'x' };
  // @ts-expect-error an unknown key in a variable
  f.text('a', '', misspelt);
  f.text('a', '', {} as Record<string, ReturnType<typeof JSON.parse>>);
  f.text('a', '', JSON.parse('{}'));
  void (<Value extends string>(items: Value[], defaultValue: string) => [
    f.select('a', '', { items, required: true }),
    f.text('b', '', { defaultValue, placeholder: items[0] }),
  ]);
});
