import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { describe, expect, test, vi } from 'vitest';
import { submitForm } from '../support/changing-form';

const input = (label = 'Field') => screen.getByLabelText(label);
const type = (value: string, label?: string) =>
  fireEvent.change(input(label), { target: { value } });

function mount(nodes: unknown[], props: object = {}) {
  const onSubmit = vi.fn();
  const all = { form: f.defineForm(nodes as never), onSubmit, ...props };
  const { rerender } = render(<BootstrapForm {...all} />);
  return {
    update: (more: object) => rerender(<BootstrapForm {...all} {...more} />),
    async submitted() {
      onSubmit.mockClear();
      await submitForm();
      await waitFor(() => expect(onSubmit).toHaveBeenCalled());
      return onSubmit.mock.calls[0]![0];
    },
  };
}

describe('a default', () => {
  test.each([
    ['formattedDate', '2024-02-01 10:30:00', '01.02.2024', '2024-02-01'],
    ['formattedDateTime', '2024-02-01 10:30:45.123+01', '01.02.2024 10:30', '2024-02-01T10:30'],
    ['date', '2024-02-01 10:30:00', '2024-02-01', '2024-02-01'],
    ['date', '2024-02-01T23:30:00.000Z', '2024-02-01', '2024-02-01'],
    ['dateTime', '2024-02-01 10:30:00', '2024-02-01T10:30', '2024-02-01T10:30'],
    ['time', '10:30:00', '10:30', '10:30'],
    ['number', 1.234, '1,234', 1.234],
    ['number', '1.500', '1,5', 1.5],
    ['integer', 0, '0', 0],
  ] as const)('of %s, %j, is shown as %s', async (kind, x, shown, value) => {
    const form = mount([f[kind]('x', 'Field')], { defaultValues: { x }, locale: de });
    expect(input()).toHaveProperty('value', shown);
    expect(await form.submitted()).toEqual({ x: value });
  });

  test.each([
    ['text', 'Jo', ''],
    ['number', 5, null],
    ['formattedDate', '2024-02-01', null],
  ] as const)('of %s stays erased', async (kind, defaultValue, empty) => {
    const form = mount([(f[kind] as typeof f.text)('x', 'Field', { defaultValue } as never)]);
    type('');
    form.update({ defaultValues: { x: defaultValue } });
    expect(input()).toHaveValue('');
    expect(await form.submitted()).toEqual({ x: empty });
  });
});

describe('a select', () => {
  test('starts blank unless it has a default', async () => {
    const items = [1, 0];
    const form = mount([
      f.select('x', 'Field', { items }),
      f.select('y', 'Other', { items, defaultValue: 0 }),
    ]);
    expect(input()).toHaveValue('');
    expect(await form.submitted()).toEqual({ x: null, y: 0 });
  });

  test('is cleared when its items no longer offer its value', async () => {
    const items = f.dependsOn('size', (size) => (size === 'big' ? ['a', 'b'] : ['a']));
    const form = mount([f.text('size', 'Size'), f.select('x', 'Field', { items })], {
      defaultValues: { size: 'big', x: 'b' },
    });
    expect(input()).toHaveValue('b');
    type('small', 'Size');
    expect(await form.submitted()).toEqual({ size: 'small', x: null });
  });
});

test('locking the form loses nothing', async () => {
  const form = mount([f.text('x', 'Field')]);
  type('Jo');
  form.update({ disabled: true });
  expect(input()).toBeDisabled();
  form.update({ disabled: false });
  expect(await form.submitted()).toEqual({ x: 'Jo' });
});

test('what was typed stays as it is, read or refused', async () => {
  const form = mount([f.number('x', 'Field'), f.text('y', 'Other', { rules: [f.maxLength(2)] })]);
  type('1 234,50');
  type('abc', 'Other');
  await submitForm();
  await screen.findByText('Enter at most 2 characters.');
  expect(input('Other')).toHaveValue('abc');
  expect(input('Other')).not.toHaveAttribute('maxlength');
  type('ab', 'Other');
  expect(await form.submitted()).toEqual({ x: 1234.5, y: 'ab' });
  expect(input()).toHaveValue('1 234,50');
});

test.each([
  ['integer', 0, 'numeric'],
  ['number', 0, 'decimal'],
  ['number', -1, 'text'],
] as const)('%s from %d up is a text input with the %s keypad', (kind, least, keypad) => {
  mount([f[kind]('x', 'Field', { rules: [f.min(least)] })]);
  expect(input()).toHaveAttribute('type', 'text');
  expect(input()).toHaveAttribute('inputmode', keypad);
});

describe.each(['submit', 'type', 'root', 'toString', 'length', '0', 'elements', 'příjmení-2'])(
  'the name %s',
  (name) => {
    const field = f.text(name, 'Field', { required: true });

    test.each([
      ['a field', field, (value: string) => ({ [name]: value })],
      ['a nested', f.nested(name, [field]), (value: string) => ({ [name]: { [name]: value } })],
      [
        'a repeat',
        f.repeat(name, 'Rows', [field], { min: 1 }),
        (value: string) => ({ [name]: [{ [name]: value }] }),
      ],
    ])('works for %s', async (_, node, valuesWith) => {
      const form = mount([node]);
      const box = screen.getByRole('textbox');
      expect(box).toHaveValue('');
      await submitForm();
      await waitFor(() => expect(box).toHaveAccessibleDescription('Fill in this field.'));
      form.update({ defaultValues: valuesWith('late') });
      expect(screen.getByRole('textbox')).toHaveValue('late');
      fireEvent.change(screen.getByRole('textbox'), { target: { value: 'typed' } });
      expect(JSON.stringify(await form.submitted())).toBe(JSON.stringify(valuesWith('typed')));

      const posted = new FormData(document.querySelector('form')!);
      const result = await f.parseForm(f.defineForm([node] as never), posted);
      expect(result.ok && JSON.stringify(result.values)).toBe(JSON.stringify(valuesWith('typed')));
    });
  },
);

test.each([
  ['an unticked box', f.checkbox('x', 'Field'), 'No'],
  ['an unreadable default', f.email('x', 'Field', { defaultValue: 'jo@' }), 'jo@'],
  [
    'a number, but no element beside it',
    f.integer('x', 'Field', { defaultValue: 2, prefix: <i>icon</i>, suffix: 'kg' }),
    '2 kg',
  ],
])('plain text shows %s', (_, node, text) => {
  mount([node], { plaintext: true });
  expect(screen.getByText(text)).toBeVisible();
});

test('an element is the text of an add-on unless it can be pressed', () => {
  const prefix = <i>Icon</i>;
  const suffix = <button type="button">Copy</button>;
  mount([f.text('x', 'Field', { prefix, suffix })]);
  expect(screen.getByText('Icon').parentElement).toHaveClass('input-group-text');
  expect(screen.getByText('Copy').parentElement).toHaveClass('input-group');
});

test('a list is not checked while the focus moves within it', async () => {
  const rules = [f.minLength(2)];
  mount([f.checkboxList('x', 'Field', { items: ['a', 'b'], defaultValue: ['a'], rules })], {
    validateOn: 'blur',
  });
  await userEvent.tab();
  await userEvent.tab();
  expect(screen.queryByText('Choose at least 2.')).toBeNull();
  await userEvent.tab();
  expect(await screen.findByText('Choose at least 2.')).toBeVisible();
});

test('the button of a picker shows its name if the renderer has no icon', () => {
  const renderer = f.createRenderer({ config: { pickerIcon: { elementName: null } } });
  mount([f.formattedDate('x', 'Field', { picker: true })], { renderer });
  const button = screen.getByRole('button');
  expect(button).toHaveTextContent(button.getAttribute('aria-label'));
});

test('a checkbox has one size, so its label does not grow with `size`', () => {
  const form = f.defineForm([
    f.checkbox('a', 'A', { size: 'lg' }),
    f.text('b', 'B', { size: 'lg' }),
  ]);
  const { container } = render(<BootstrapForm form={form} mode="side-by-side" plaintext />);
  const large = [...container.querySelectorAll('.col-form-label-lg')];
  expect(large.map((label) => label.textContent)).toEqual(['B']);
});
