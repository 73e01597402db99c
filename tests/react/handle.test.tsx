import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  useBootstrapForm,
  useFieldValue,
  useSubmitState,
} from 'bootstrap-form-kit/react';
import { useEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { box, mountForm } from '../support/changing-form';

const order = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.number('price', 'Price'),
  f.select('size', 'Size', { items: [1, 2] }),
  f.nested('address', [f.text('city', 'City'), f.text('zip', 'Zip')]),
  f.repeat('items', 'Items', [f.integer('count', 'Count')]),
  f.submit('send', 'Send'),
  f.submit('draft', 'Draft', { validate: false }),
]);

function mount({ defaultValues, Beside = () => null, onRender = () => {}, ...props } = {}) {
  const handles = [];
  function Page() {
    const form = useBootstrapForm(order, { defaultValues });
    useEffect(() => {
      handles.push(form);
      onRender();
    });
    return (
      <>
        <BootstrapForm form={form} {...props} />
        <Beside form={form} />
      </>
    );
  }
  const { rerender } = render(<Page />);
  rerender(<Page />);
  expect(new Set(handles).size).toBe(1);
  return handles[0];
}

describe('a handle', () => {
  test('sets some values and leaves the rest', () => {
    const form = mount({ defaultValues: { name: 'Ann', address: { zip: '1' } } });
    act(() =>
      form.setValues({
        name: null,
        price: 1.5,
        size: 2,
        address: { city: 'Oslo' },
        items: [{ count: 3 }],
      }),
    );
    expect(form.getValues()).toStrictEqual({
      name: '',
      price: 1.5,
      size: 2,
      address: { city: 'Oslo', zip: '1' },
      items: [{ count: 3 }],
    });
    const shown = [...document.querySelectorAll('.form-control, select')].map((it) => it.value);
    expect(shown).toEqual(['', '1.5', '2', 'Oslo', '1', '3']);
  });

  test('submits what was set in the same tick', async () => {
    const onSubmit = vi.fn();
    const form = mount({ onSubmit });
    expect(await act(() => form.submit())).toBe(false);
    const sent = await act(() => {
      form.setValues({ name: 'Ann' });
      return form.submit();
    });
    expect(sent).toBe(true);
    expect(onSubmit.mock.calls[0][0].name).toBe('Ann');
  });

  test('submits as a named button would', async () => {
    const onPartialSubmit = vi.fn();
    const form = mount({ onPartialSubmit });
    await act(() => form.submit('draft'));
    expect(onPartialSubmit.mock.calls[0][1].submitter).toBe('draft');
  });

  test('sets errors, and takes them away', () => {
    const form = mount();
    act(() => form.setErrors({ errors: { 'address.city': 'Too far.' }, formErrors: ['No.'] }));
    expect(box('City')).toHaveAccessibleDescription('Too far.');
    expect(screen.getByRole('alert')).toHaveTextContent('No.');
    act(() => form.setErrors({}));
    expect(document.querySelector('.is-invalid, .alert')).toBeNull();
  });

  test('resets to the defaults, or to new ones that then last', async () => {
    const form = mount({ defaultValues: { name: 'Ann' } });
    await userEvent.type(box('Name'), 'a');
    act(() => form.reset());
    expect(box('Name')).toHaveValue('Ann');
    act(() => form.reset({ name: 'Bo' }));
    await userEvent.type(box('Name'), 'b');
    act(() => form.reset());
    expect(box('Name')).toHaveValue('Bo');
  });

  test('gives functions that fit onClick', async () => {
    const onSubmit = vi.fn();
    const Beside = ({ form }) => (
      <>
        <button onClick={form.reset}>Undo</button>
        <button onClick={form.submit}>Go</button>
      </>
    );
    mount({ defaultValues: { name: 'Ann' }, Beside, onSubmit });
    await userEvent.type(box('Name'), 'a');
    await userEvent.click(screen.getByText('Undo'));
    await userEvent.click(screen.getByText('Go'));
    expect(onSubmit.mock.calls[0][0].name).toBe('Ann');
  });

  test('reads text that a script wrote with no event', () => {
    const form = mount();
    box('Price').value = '7';
    expect(form.getValues().price).toBe(7);
  });

  test('names a field that the form does not have', () => {
    const form = mount();
    expect(() => form.focus('nmae')).toThrow('no field or button named "nmae"');
    expect(() => form.submit('sned')).toThrow('no field or button named "sned"');
  });
});

describe('the hooks', () => {
  test('useFieldValue renders its own component, and only for its own field', async () => {
    const onRender = vi.fn();
    const seen = vi.fn();
    function Beside({ form }) {
      seen(useFieldValue(form, 'price'), useFieldValue(form, 'items'));
      return null;
    }
    mount({ Beside, onRender, defaultValues: { items: [{ count: 1 }] } });
    onRender.mockClear();
    seen.mockClear();
    await userEvent.type(box('Name'), 'Ann');
    await userEvent.type(box('Price'), '2x');
    await userEvent.type(box('Count'), '0');
    expect(seen.mock.calls).toEqual([
      [2, [{ count: 1 }]],
      [undefined, [{ count: 1 }]],
      [undefined, [{ count: 10 }]],
    ]);
    expect(onRender).not.toHaveBeenCalled();
  });

  test('useSubmitState follows edits, submits and resets', async () => {
    let finish;
    const Beside = ({ form }) => <output>{JSON.stringify(useSubmitState(form))}</output>;
    const state = () => JSON.parse(screen.getByRole('status').textContent);
    const onSubmit = () => new Promise((resolve) => (finish = resolve));
    const form = mount({ Beside, onSubmit, defaultValues: { name: 'Ann', price: 1.5, size: 1 } });
    await userEvent.type(box('Price'), '1');
    expect(state().isDirty).toBe(true);
    await userEvent.keyboard('{Backspace}');
    expect(state().isDirty).toBe(false);
    await userEvent.click(screen.getByText('Add row'));
    expect(state().isDirty).toBe(true);
    await userEvent.click(screen.getByText('Remove'));
    expect(state().isDirty).toBe(false);
    await userEvent.type(box('Name'), 'a{Enter}');
    expect(state()).toEqual({ isDirty: true, isSubmitting: true, submitCount: 1 });
    await act(async () => finish());
    expect(state().isSubmitting).toBe(false);
    act(() => form.reset());
    expect(state()).toEqual({ isDirty: false, isSubmitting: false, submitCount: 0 });
  });
});

test('saved values that come back as defaults make the form clean, and stay as typed', async () => {
  function Page({ newer }) {
    const [saved, save] = useState();
    const form = useBootstrapForm(order, { defaultValues: newer ?? saved });
    return (
      <>
        <BootstrapForm form={form} onSubmit={save} />
        <output>{useSubmitState(form).isDirty ? 'dirty' : 'clean'}</output>
      </>
    );
  }
  const { rerender } = render(<Page />);
  await userEvent.type(box('Name'), 'Ada ');
  await userEvent.type(box('Price'), '7,50');
  expect(screen.getByRole('status')).toHaveTextContent('dirty');
  await userEvent.keyboard('{Enter}');
  expect(screen.getByRole('status')).toHaveTextContent('clean');
  expect(box('Price')).toHaveValue('7,50');
  rerender(<Page newer={{ name: 'Ada', price: 9 }} />);
  expect(box('Price')).toHaveValue('9');
});

test('inside a form, the definition stands in for the handle', async () => {
  const form = f.defineForm([f.integer('count', 'Count'), f.content(<Twice />)]);
  function Twice() {
    return <output>{(useFieldValue(form, 'count') ?? 0) * 2}</output>;
  }
  render(<BootstrapForm form={form} />);
  await userEvent.type(box('Count'), '21');
  expect(screen.getByRole('status')).toHaveTextContent('42');
  expect(() => renderToString(<Twice />)).toThrow('give the handle from useBootstrapForm()');
});

describe('hookForm', () => {
  test('holds the input as typed, and its changes reach the page', async () => {
    const { hookForm, getValues } = mount();
    await userEvent.type(box('Price'), '1,5');
    expect(hookForm.getValues('price')).toBe('1,5');
    act(() => hookForm.setValue('address.city', 'Oslo'));
    expect(box('City')).toHaveValue('Oslo');
    expect(getValues()).toMatchObject({ price: 1.5, address: { city: 'Oslo' } });
    act(() => hookForm.reset());
    expect(box('Price')).toHaveValue('');
  });

  test('knows the errors that the form shows', async () => {
    const { hookForm } = mount();
    await userEvent.click(screen.getByText('Send'));
    expect(hookForm.getFieldState('name').error.message).toBe('Fill in this field.');
    await userEvent.type(box('Name'), 'A');
    expect(hookForm.getFieldState('name').invalid).toBe(false);
  });

  test('sets and clears errors on the page', async () => {
    const { hookForm } = mount();
    await act(async () => hookForm.setError('address.zip', { message: 'Unknown.' }));
    expect(box('Zip')).toHaveAccessibleDescription('Unknown.');
    act(() => hookForm.clearErrors());
    expect(box('Zip')).not.toHaveAttribute('aria-invalid');
  });

  test('validates with the rules of the definition', async () => {
    const { hookForm } = mount();
    expect(await act(() => hookForm.trigger('name'))).toBe(false);
    await waitFor(() => expect(box('Name')).toHaveAccessibleDescription('Fill in this field.'));
    await userEvent.type(box('Name'), 'Ann');
    await userEvent.type(box('Price'), '1,5');
    const onValid = vi.fn();
    await act(() => hookForm.handleSubmit(onValid)());
    expect(onValid.mock.calls[0][0]).toMatchObject({ name: 'Ann', price: 1.5 });
  });
});

test('focus goes to the first input of a nested', () => {
  const handle = mount();
  act(() => handle.focus('address'));
  expect(box('City')).toHaveFocus();
});

test('getValues gives what the schema of a control makes of its input', () => {
  const form = f.defineForm([f.text('code', 'Code', { schema: z.string().toUpperCase() })]);
  const { handle } = mountForm(form, { defaultValues: { code: 'ab' } });
  expect(handle.getValues()).toEqual({ code: 'AB' });
});

test('a handle still takes values once its form is gone', () => {
  const { handle, unmount } = mountForm(order);
  unmount();
  handle.setValues({ name: 'Jo' });
  expect(handle.getValues().name).toBe('Jo');
});

test('handleSubmit of react-hook-form gets the errors of the whole form', async () => {
  const validate = () => ({ errors: { name: 'Taken.' }, formErrors: ['Closed.'] });
  const { handle } = mountForm(f.defineForm([f.text('name', 'Name')], { validate }));
  const [onValid, onInvalid] = [vi.fn(), vi.fn()];
  await act(() => handle.hookForm.handleSubmit(onValid, onInvalid)());
  expect(onValid).not.toHaveBeenCalled();
  expect(onInvalid.mock.lastCall[0]).toMatchObject({ name: { message: 'Taken.' } });
});

test('a watcher of react-hook-form may set another field while one is typed', async () => {
  const { handle } = mountForm(order);
  handle.hookForm.watch((_, { name }) => {
    if (name === 'name') handle.setValues({ address: { city: 'Oslo' } });
  });
  await userEvent.type(box('Name'), 'Jo');
  expect(handle.getValues()).toMatchObject({ name: 'Jo', address: { city: 'Oslo' } });
  act(() => handle.hookForm.setValue('name', 'Al'));
  expect(box('Name')).toHaveValue('Al');
});
