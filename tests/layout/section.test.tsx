import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { useAutosave } from 'bootstrap-form-kit/react';
import { expect, test, vi } from 'vitest';
import { enter, input, press, toggle, wait } from '../support/changing-form';
import { edit } from '../support/editing';

const section = (own?, options?) => f.section('More', [f.text('a', 'A', own)], options);
const details = () => document.querySelector('details');

test('it starts closed, also with saved values, and sends them', async () => {
  const page = edit([section({}, { description: 'Help' })], { a: 'saved' });
  expect(await page.save()).toEqual({ values: { a: 'saved' }, changes: {} });
  expect(details().open).toBe(false);
  expect(details()).toHaveAccessibleName('More');
  expect(details()).toHaveAccessibleDescription('Help');
});

test.each([true, false])('with open: %s, a render leaves it as the person has it', (open) => {
  const page = edit([section({}, { open })]);
  expect(details().open).toBe(open);
  details().open = !open;
  page.redefine([section({}, { open })]);
  expect(details().open).toBe(!open);
});

test('each refused submit opens it, and a correction does not close it', async () => {
  const page = edit([section({ required: true })]);
  for (let round = 0; round < 2; round++) {
    details().open = false;
    await page.save();
    expect(input('a')).toBeVisible();
  }
  enter('a', 'a');
  expect(input('a')).toBeVisible();
});

test('an error that waits on a later step is in sight when that step opens', async () => {
  const page = edit([f.steps([f.step('One', [f.text('b', 'B')]), f.step('Two', [section()])])]);
  act(() => page.form.setErrors({ errors: { a: 'Taken.', b: 'No.' } }));
  await press('Next');
  expect(screen.getByText('Taken.')).toBeVisible();
});

test('an error that an autosave finds opens it', async () => {
  vi.useFakeTimers();
  edit([f.text('b', 'B'), section({ required: true })], undefined, { use: useAutosave });
  enter('b', 'b');
  await wait(1000);
  expect([details().open, screen.queryByRole('alert')]).toEqual([true, null]);
});

test('with nothing to show it draws nothing', () => {
  edit([f.checkbox('on', 'On'), f.section('More', [f.when(f.is('on', true), [f.text('a', 'A')])])]);
  expect(details()).toBeNull();
  toggle('on');
  expect(details().open).toBe(false);
});

test('it is closed in a new row, and open in a copy that holds something', async () => {
  const inside = f.section('More', [f.nested('n', [f.text('a', 'A', { defaultValue: 'a' })])]);
  edit([f.repeat('rows', 'Rows', [inside], { duplicable: true })]);
  await press('Add row');
  enter('rows.0.n.a', 'b');
  await press('Duplicate (Row 1)');
  expect([...document.querySelectorAll('details')].map((it) => it.open)).toEqual([false, true]);
});

test('a plaintext form shows it open', () => {
  edit([section()], { a: 'saved' }, { plaintext: true });
  expect(screen.getByText('saved')).toBeVisible();
});
