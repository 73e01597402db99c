import { act, fireEvent, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import {
  button,
  enter,
  errors,
  input,
  mountForm,
  press,
  submitForm,
  toggle,
  wait,
} from '../support/changing-form';

beforeEach(() => void vi.useFakeTimers());

/** A check that is answered by the test. */
function service() {
  const calls = [];
  const rule = f.checkAsync(
    (value, { signal }) =>
      new Promise((resolve, reject) => {
        const answer = (given) => act(async () => resolve(given));
        calls.push({ value, signal, answer, fail: (error) => act(async () => reject(error)) });
      }),
  );
  return { calls, rule };
}

function mountUser(validateOn = 'change') {
  const { calls, rule } = service();
  const form = f.defineForm([
    f.checkbox('guest', 'Guest'),
    f.when(f.is('guest', false), [f.text('user', 'User', { rules: [rule, f.minLength(3)] })]),
    f.submit('send', 'Send'),
  ]);
  return { calls, form, ...mountForm(form, { validateOn }) };
}

const isPending = () => !!screen.queryByText('Checking…');

test('a check waits for a pause in typing, and shows that it is pending', async () => {
  const { calls } = mountUser();
  for (const text of ['abc', 'abcd', 'abcde']) {
    enter('user', text);
    await wait(299);
  }
  expect(calls).toEqual([]);
  expect(screen.getByRole('status')).toHaveTextContent('Checking…');
  await wait(1);
  expect(calls.map((call) => call.value)).toEqual(['abcde']);
  await calls[0].answer('Taken.');
  expect(errors()).toEqual({ user: 'Taken.' });
  expect(isPending()).toBe(false);
});

test('it runs only once the other rules pass, even those written after it', async () => {
  const { calls, submit } = mountUser();
  for (const text of ['ab', '']) {
    enter('user', text);
    await wait(1000);
    await submit();
  }
  expect(calls).toEqual([]);
});

test('it follows validateOn', async () => {
  const { calls } = mountUser('blur');
  enter('user', 'abc');
  await wait(1000);
  expect(calls).toEqual([]);
  fireEvent.blur(input('user'));
  await wait(300);
  expect(calls).toHaveLength(1);
});

test('a stale answer is aborted and dropped', async () => {
  const { calls } = mountUser();
  for (const text of ['old', 'new']) {
    enter('user', text);
    await wait(300);
  }
  expect(calls.map((call) => call.signal.aborted)).toEqual([true, false]);
  await calls[1].answer(true);
  await calls[0].answer('Taken.');
  expect(errors()).toEqual({});
  expect(isPending()).toBe(false);
});

test.each([
  ['hiding the field', () => toggle('guest')],
  ['a reset', ({ handle }) => act(() => handle.reset())],
  ['unmounting', ({ unmount }) => unmount()],
])('%s aborts the check', async (_, end) => {
  const view = mountUser();
  enter('user', 'abc');
  await wait(300);
  end(view);
  expect(view.calls[0].signal.aborted).toBe(true);
});

test('a submit starts the check at once, awaits it and asks only once', async () => {
  const { calls, onSubmit } = mountUser();
  enter('user', 'abc');
  await press('Send');
  expect(calls).toHaveLength(1);
  await wait(1000);
  expect(button('Send')).toHaveAttribute('aria-busy', 'true');
  expect(onSubmit).not.toHaveBeenCalled();
  await calls[0].answer(true);
  expect(onSubmit.mock.lastCall[0]).toEqual({ guest: false, user: 'abc' });
  await press('Send');
  expect(calls).toHaveLength(1);
});

test('text that changes during a submit is checked too', async () => {
  const { calls, onSubmit } = mountUser();
  enter('user', 'free');
  await press('Send');
  enter('user', 'taken');
  await calls[0].answer(true);
  await calls[1].answer('Taken.');
  expect(errors()).toEqual({ user: 'Taken.' });
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a submit stops waiting for a field that gets hidden', async () => {
  const { onSubmit } = mountUser();
  enter('user', 'abc');
  await press('Send');
  toggle('guest');
  await wait(0);
  expect(onSubmit.mock.lastCall?.[0]).toEqual({ guest: true });
});

test('a check that throws fails the field, is reported, and runs again on submit', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { calls, onSubmit } = mountUser();
  const offline = new Error('Offline');
  enter('user', 'abc');
  await press('Send');
  await calls[0].fail(offline);
  expect(errors()).toEqual({ user: 'This field could not be checked. Try again.' });
  expect(logged).toHaveBeenCalledExactlyOnceWith(offline);
  await press('Send');
  await calls[1].answer(true);
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('an answer finds its row after a move', async () => {
  const { calls, rule } = service();
  const row = [f.text('user', 'User', { rules: [rule] })];
  const form = f.defineForm([f.repeat('team', 'Team', row, { min: 2, sortable: true })]);
  mountForm(form, { validateOn: 'change' });
  enter('team.0.user', 'abc');
  await wait(300);
  await press('Move down (Row 1)');
  await wait(300);
  await calls.at(-1).answer('Taken.');
  expect(errors()).toEqual({ 'team.1.user': 'Taken.' });
});

test('the server awaits the same check', async () => {
  const { calls, form } = mountUser();
  const result = f.parseForm(form, { user: 'abc' });
  await wait(0);
  await calls[0].answer('Taken.');
  expect((await result).errors).toEqual({ user: ['Taken.'] });
});

const measure = (text) =>
  text === 'bad' ? { issues: [{ message: 'Bad.' }] } : { value: text.length };
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const zodSchema = (test) =>
  z
    .string()
    .refine(test, 'Bad.')
    .transform((text) => text.length);

test.each([
  ['zod', zodSchema((text) => text !== 'bad')],
  ['async zod', zodSchema(async (text) => text !== 'bad')],
  ['another Standard Schema', standard(measure)],
  ['an async Standard Schema', standard(async (text) => measure(text))],
])('%s checks a filled value and gives its output', async (_, schema) => {
  const form = f.defineForm([f.text('word', 'Word', { schema })]);
  const { submit } = mountForm(form, { validateOn: 'change' });
  enter('word', 'bad');
  await wait(300);
  expect(errors()).toEqual({ word: 'Bad.' });
  enter('word', 'good');
  expect(await submit()).toEqual({ word: 4 });
  expect((await f.parseForm(form, { word: 'good' })).values).toEqual({ word: 4 });
});

test('a check that rejects because it was aborted reports nothing', async () => {
  const reported = vi.spyOn(console, 'error');
  const { calls } = mountUser();
  enter('user', 'first');
  await wait(300);
  enter('user', 'second');
  await calls[0].fail(calls[0].signal.reason);
  expect([errors(), reported.mock.calls]).toEqual([{}, []]);
});

test('removing a row aborts its check', async () => {
  const { calls, rule } = service();
  const form = f.defineForm([f.repeat('rows', 'Rows', [f.text('a', 'A', { rules: [rule] })])]);
  const { handle } = mountForm(form, { validateOn: 'change', defaultValues: { rows: [{}] } });
  enter('rows.0.a', 'a');
  await wait(300);
  act(() => handle.setValues({ rows: [] }));
  expect(calls[0].signal.aborted).toBe(true);
});

test('a schema that rejects fails its field', async () => {
  const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
  const schema = standard(() => Promise.reject(new Error('Down')));
  const form = f.defineForm([f.text('user', 'User', { schema })]);
  expect(await mountForm(form, { defaultValues: { user: 'jo' } }).submit()).toBeUndefined();
  expect(errors().user).toContain('could not be checked');
  expect(reported).toHaveBeenCalledOnce();
});

describe('while Next waits for a check', () => {
  async function pressNext() {
    const { calls, rule } = service();
    const form = f.defineForm([
      f.steps([
        f.step('One', [f.text('user', 'User', { rules: [rule] }), f.checkbox('done', 'Done')]),
        f.step('Two', [f.when(f.is('done', false), [f.text('note', 'Note')])]),
      ]),
    ]);
    const view = mountForm(form, { defaultValues: { user: 'jo' } });
    await press('Next');
    return { ...view, calls };
  }

  test('another Next does nothing', async () => {
    const { calls } = await pressNext();
    await submitForm();
    await calls[0].answer(true);
    expect(calls).toHaveLength(1);
    expect(input('note')).toBeVisible();
  });

  test('a reset keeps the first step open', async () => {
    const { calls, handle } = await pressNext();
    act(() => handle.reset());
    expect(document.querySelector('[aria-busy]')).toBeNull();
    await calls[0].answer(true);
    expect(input('user')).toBeVisible();
  });

  test('the step stays open if none is left after it', async () => {
    const { calls, handle } = await pressNext();
    act(() => handle.setValues({ done: true }));
    await calls[0].answer(true);
    expect(input('user')).toBeVisible();
    expect(document.querySelector('[aria-busy]')).toBeNull();
  });
});
