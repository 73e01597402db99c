import { beforeAll, expect, test } from 'vitest';
import { compileExamples } from './compile-examples.js';

const SETUP = `
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts, useBootstrapForm } from 'bootstrap-form-kit/react';
const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.email('email', 'E-mail'),
  f.integer('age', 'Age'),
  f.date('born', 'Born'),
  f.checkbox('news', 'News'),
  f.select('role', 'Role', { items: ['admin', 'user'] }),
  f.nested('address', [f.text('street', 'Street'), f.text('city', 'City')]),
  f.repeat('rows', 'Rows', [f.text('sku', 'SKU'), f.integer('qty', 'Quantity')]),
  f.submit('send', 'Send'),
]);
const { Pair } = formParts(form);
const handle = useBootstrapForm(form);
const rules = [f.minLength(2), f.maxLength(4), f.pattern(/a/)];
const misspelt = { required: true, placeholer: 'x' };
declare function Stepper(props: f.WidgetProps<number | null>): null;`;

/** A mistake, what its message has to say, and the most characters that it may take. */
const MISTAKES: [string, string, number][] = [
  [`f.text('a', '', { requierd: true })`, `Did you mean to write 'required'?`, 180],
  [`f.text('a', '', { required: true, rule: rules })`, `Did you mean to write 'rules'?`, 180],
  [`f.select('a', '', { items: ['a'], promt: '' })`, `Did you mean to write 'prompt'?`, 180],
  [`f.money('a', '', { currency: 'EUR', as: 'string', requierd: true })`, `'required'?`, 180],
  [`f.text('a', '', misspelt)`, `unknownOption: "placeholer"`, 320],
  [`f.select('a', '', { required: true })`, `Property 'items' is missing`, 250],
  [`f.integer('a', '', { rules: [f.minLength(1)] })`, `'"number"' is not assignable`, 200],
  [`f.text('a', '', { rules: [f.min(1)] })`, `'"text"' is not assignable`, 160],
  [`f.integer('a', '', { defaultValue: '5' })`, `'string' is not assignable to type 'number`, 120],
  [`f.select('a', '', { items: ['a', 'b'], defaultValue: 'c' })`, `type '"a" | "b"`, 220],
  [`f.text('a', '', { widget: Stepper })`, `'string' is not assignable to type 'number'`, 640],
  [`f.defineForm([f.when(f.is('x', 1), [])])`, 'No field is named x', 130],
  [`<Pair name="emial" />`, `Did you mean '"email"'?`, 240],
  [`handle.setValue('emial', '')`, `'"emial"' is not assignable`, 240],
  [`handle.setValue('age', '5')`, `'string' is not assignable to parameter of type 'number'`, 80],
  [`<BootstrapForm form={form} defaultValues={{ age: '5' }} />`, `to type 'number'`, 60],
  [`<BootstrapForm form={form} defaultValues={{ emial: '' }} />`, `write 'email'?`, 450],
  [`<BootstrapForm form={form} onSubmit={(it) => it.emial} />`, `Did you mean 'email'?`, 290],
];

const FIRST_LINE = SETUP.split('\n').length + 2;
let errors: string[];

beforeAll(() => {
  const lines = ['```tsx', SETUP, ...MISTAKES.map(([code]) => `${code};`), '```'];
  errors = compileExamples({ page: lines.join('\n') });
}, 300_000);

test('each mistake gives one error, and nothing else gives any', () => {
  const lines = errors.map((error) => Number(error.split(':')[1]));
  expect(lines).toEqual(MISTAKES.map((_, index) => FIRST_LINE + index));
});

test.each(MISTAKES.map((it, index) => [...it, index] as const))('%s', (_, cause, most, index) => {
  // The path of the checkout is no part of the measure.
  const message = errors[index].replace(/^page:\d+: /, '').replace(/import\(".*?"\)/g, 'f');
  expect(message).toContain(cause);
  expect(message.length, message).toBeLessThanOrEqual(most);
});
