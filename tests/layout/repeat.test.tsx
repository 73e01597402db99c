import { act, render, screen, within } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm, formParts, useBootstrapForm } from 'bootstrap-form-kit/react';
import { useFieldArray } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import {
  button,
  enter,
  errors,
  input,
  mountForm,
  press,
  REQUIRED,
  toggle,
} from '../support/changing-form';

const order = f.defineForm([
  f.repeat(
    'items',
    'Items',
    [
      f.hidden('id'),
      f.row([
        f.cell(6, f.text('name', 'Name', { required: true })),
        f.cell(6, f.number('qty', 'Quantity', { defaultValue: 1 })),
      ]),
    ],
    { min: 1, max: 4, sortable: true },
  ),
]);
const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ id: `id-${name}`, name, qty: 1 }));
const defaultValues = { items: [a, b, c] };
const { Pair } = formParts(order);

describe('rows', () => {
  test('start at min, take the defaults of their controls, and stop at max', async () => {
    mountForm(order);
    for (const name of ['Remove', 'Move up', 'Move down']) {
      expect(button(`${name} (Row 1)`)).toBeDisabled();
    }
    for (let added = 0; added < 3; added++) await press('Add row');
    expect(input('items.3.qty')).toHaveValue('1');
    expect(button('Add row')).toBeDisabled();
    expect(button('Remove (Row 1)')).toBeEnabled();
  });

  test('a default that is erased in a new row stays erased', async () => {
    const { submit } = mountForm(order, { defaultValues: { items: [a] } });
    await press('Add row');
    enter('items.1.name', 'b');
    enter('items.1.qty', '');
    expect((await submit()).items[1].qty).toBeNull();
  });

  test('that are hidden do not exist for a condition, as on the server', () => {
    const days = f.repeat('days', 'Days', [f.checkbox('open', 'Open')], { min: 1 });
    mountForm(
      f.defineForm([
        f.checkbox('weekly', 'Weekly'),
        f.when(f.is('weekly', true), [days]),
        f.when(f.is('days.0.open', false), [f.text('why', 'Why closed')]),
      ]),
    );
    expect(input('why')).toBeNull();
    toggle('weekly');
    expect(input('why')).toBeVisible();
  });

  test('carry their values and their own id', async () => {
    const { submit } = mountForm(order, { defaultValues });
    await press('Move down (Row 1)');
    await press('Move up (Row 3)');
    expect(await submit()).toEqual({ items: [b, c, a] });
    await press('Remove (Row 1)');
    expect(await submit()).toEqual({ items: [c, a] });
  });

  test('carry their errors, from rules and from outside, and a new one has none', async () => {
    const { submit, handle } = mountForm(order, { defaultValues });
    enter('items.1.name', '');
    await submit();
    act(() => handle.setErrors({ errors: { 'items.2.qty': 'Sold out.' } }));
    await press('Remove (Row 1)');
    await press('Add row');
    await press('Move down (Row 2)');
    expect(errors()).toEqual({ 'items.0.name': REQUIRED, 'items.2.qty': 'Sold out.' });
  });

  test('that move during a submit still get their own errors', async () => {
    let answer;
    const onSubmit = () => new Promise((resolve) => (answer = resolve));
    const { handle } = mountForm(order, { defaultValues, onSubmit });
    await act(async () => void handle.submit());
    await press('Remove (Row 1)');
    await act(async () =>
      answer({ errors: { 'items.0.qty': 'Gone.', 'items.1.qty': 'Sold out.' } }),
    );
    expect(input('items.0.name')).toHaveValue('b');
    expect(errors()).toEqual({ 'items.0.qty': 'Sold out.' });
    expect(screen.getByRole('alert')).toHaveTextContent('Gone.');
  });

  test('come back on reset', async () => {
    const { submit, handle } = mountForm(order, { defaultValues });
    await press('Remove (Row 2)');
    await press('Move up (Row 2)');
    act(() => handle.reset());
    expect(input('items.1.name')).toHaveValue('b');
    expect(await submit()).toEqual(defaultValues);
  });

  test.each([
    [0, 'Add at least 1 row.'],
    [5, 'Keep at most 4 rows.'],
  ])('%i of them is an error on both sides', async (count, message) => {
    const values = { items: Array(count).fill(a) };
    const { submit } = mountForm(order, { defaultValues: values });
    expect(await submit()).toBeUndefined();
    expect(screen.getByRole('group', { name: 'Items' })).toHaveAccessibleDescription(message);
    expect((await f.parseForm(order, values)).errors).toEqual({ items: [message] });
  });

  test.each(['dotted', 'brackets'])(
    'with nothing ticked reach the server: %s',
    async (nameStyle) => {
      const form = f.defineForm([f.repeat('days', 'Days', [f.checkbox('on', 'On')], { min: 3 })]);
      const { container } = mountForm(form, { nameStyle });
      act(() => screen.getAllByLabelText('On')[1].click());
      const { values } = await f.parseForm(form, new FormData(container.querySelector('form')));
      expect(values).toEqual({ days: [{ on: false }, { on: true }, { on: false }] });
    },
  );

  test('hold conditions and other repeats, each for itself', async () => {
    const guests = f.repeat('guests', 'Guests', [f.text('name', 'Name')], {
      addLabel: 'Add guest',
    });
    const room = [f.checkbox('shared', 'Shared'), f.when(f.is('shared', true), [guests])];
    const { submit } = mountForm(
      f.defineForm([f.repeat('rooms', 'Rooms', room, { min: 2, sortable: true })]),
    );
    toggle('rooms.1.shared');
    await press('Add guest');
    enter('rooms.1.guests.0.name', 'Jo');
    await press('Move up (Row 2)');
    expect(input('rooms.0.guests.0.name')).toHaveValue('Jo');
    expect(await submit()).toStrictEqual({
      rooms: [{ shared: true, guests: [{ name: 'Jo' }] }, { shared: false }],
    });
  });

  test('can be laid out by hand', async () => {
    const children = <Pair name="items">{(index) => <Pair name={`items.${index}.name`} />}</Pair>;
    const { submit } = mountForm(order, { defaultValues, children });
    await press('Move up (Row 2)');
    await press('Remove (Row 3)');
    expect(within(screen.getByRole('group', { name: 'Row 1' })).getByRole('textbox')).toHaveValue(
      'b',
    );
    expect(await submit()).toEqual({ items: [b, a] });
  });
});

describe("react-hook-form's useFieldArray", () => {
  function mountArray(props = {}) {
    const seen = vi.fn();
    const onSubmit = vi.fn();
    function Page({ own = true, ...rest }) {
      const handle = useBootstrapForm(order, { defaultValues });
      const array = useFieldArray({ control: handle.hookForm.control, name: 'items' });
      seen({ handle, array });
      const rows = array.fields.map(({ id }, index) => (
        <div key={id}>
          <Pair name={`items.${index}.name`} />
          <Pair name={`items.${index}.qty`} />
        </div>
      ));
      return (
        <BootstrapForm form={handle} onSubmit={onSubmit} {...rest}>
          {own ? rows : undefined}
        </BootstrapForm>
      );
    }
    const { rerender } = render(<Page {...props} />);
    const latest = () => seen.mock.lastCall[0];
    return {
      latest,
      rerender: (more) => rerender(<Page {...props} {...more} />),
      change: (run) => act(async () => run(latest().array)),
      async submit() {
        await act(() => latest().handle.submit());
        return onSubmit.mock.lastCall?.[0];
      },
    };
  }
  const names = () => screen.getAllByRole('textbox', { name: 'Name' }).map((it) => it.value);
  const added = { id: '', name: 'd', qty: 1 };

  test.each([
    ['append', [{ name: 'd' }], [a, b, c, added]],
    ['prepend', [{ name: 'd' }], [added, a, b, c]],
    ['insert', [1, { name: 'd' }], [a, added, b, c]],
    ['remove', [0], [b, c]],
    ['swap', [0, 2], [c, b, a]],
    ['move', [0, 2], [b, c, a]],
    ['update', [1, { name: 'd' }], [a, added, c]],
    ['replace', [[c]], [c]],
  ])('%s', async (method, given, items) => {
    const { change, submit } = mountArray();
    await change((array) => array[method](...given));
    expect(names()).toEqual(items.map((item) => item.name));
    expect(await submit()).toEqual({ items });
  });

  test('text keeps the locale that it was typed in', async () => {
    const { change, submit } = mountArray({ locale: de });
    enter('items.0.qty', '1.234');
    await change((array) => array.move(0, 2));
    expect(input('items.2.qty')).toHaveValue('1.234');
    expect(await submit()).toEqual({ items: [b, c, { ...a, qty: 1234 }] });
  });

  test('it keeps that locale when defaults arrive late', async () => {
    const { rerender, submit } = mountArray({ locale: de });
    enter('items.0.qty', '1.234');
    rerender({ defaultValues: { items: [a, c, b] } });
    expect(await submit()).toEqual({ items: [{ ...a, qty: 1234 }, c, b] });
  });

  test('errors move with their row, and a new row has none', async () => {
    const { change, submit, latest } = mountArray();
    enter('items.0.name', '');
    await submit();
    act(() => latest().handle.setErrors({ errors: { 'items.1.qty': 'Sold out.' } }));
    await change((array) => array.prepend({}));
    expect(errors()).toEqual({ 'items.1.name': REQUIRED, 'items.2.qty': 'Sold out.' });
    await change((array) => array.swap(1, 2));
    expect(errors()).toEqual({ 'items.2.name': REQUIRED, 'items.1.qty': 'Sold out.' });
    await change((array) => array.remove(2));
    expect(errors()).toEqual({ 'items.1.qty': 'Sold out.' });
    const { getFieldState } = latest().handle.hookForm;
    expect(getFieldState('items.1.qty').error.message).toBe('Sold out.');
    expect(getFieldState('items.2.name').error).toBeUndefined();
  });

  test("it and the form's own buttons change the same rows", async () => {
    const { change, latest } = mountArray({ own: false });
    await press('Remove (Row 1)');
    expect(latest().array.fields.map((row) => row.name)).toEqual(['b', 'c']);
    await change((array) => array.swap(0, 1));
    expect(names()).toEqual(['c', 'b']);
  });
});

test('a fixed number of rows has no buttons, unless there are too many', () => {
  const form = f.defineForm([f.repeat('rows', 'Rows', [f.text('a', 'A')], { min: 1, max: 1 })]);
  const { handle } = mountForm(form);
  expect(screen.queryAllByRole('button')).toEqual([]);
  act(() => handle.setValues({ rows: [{}, {}] }));
  expect(screen.getAllByRole('button', { name: /Remove/ })).toHaveLength(2);
});
