import { act } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { useAutosave, useLeaveWarning } from 'bootstrap-form-kit/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { enter, errors, input, press, REQUIRED, wait } from '../support/changing-form';
import { edit, gate } from '../support/editing';

const nodes = [
  f.text('name', 'Name', { required: true }),
  f.text('note', 'Note'),
  f.submit('save', 'Save'),
];
const stored = { name: 'Ann', note: '' };
const open = (props?, list = nodes) =>
  edit(list, stored, { use: (form) => useAutosave(form, { delay: 500 }), ...props });
const sent = ({ onSubmit }) => onSubmit.mock.calls.map(([, { changes }]) => changes);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('useAutosave', () => {
  test('submits once after a pause, and tells its status', async () => {
    const page = open();
    const { passed, open: finish } = gate();
    page.onSubmit.mockReturnValue(passed);
    const statuses = [page.used.status];
    for (const step of [
      () => enter('note', 'a'),
      () => wait(400),
      () => enter('note', 'ab'),
      () => wait(400),
      () => wait(100),
      finish,
    ]) {
      await step();
      statuses.push(page.used.status);
    }
    expect(statuses).toEqual([
      'idle',
      'pending',
      'pending',
      'pending',
      'pending',
      'saving',
      'saved',
    ]);
    expect([sent(page), page.form.isDirty()]).toEqual([[{ note: 'ab' }], false]);
  });

  test('sends a change made during a save, even one back to the old value', async () => {
    const page = open();
    const { passed, open: finish } = gate();
    page.onSubmit.mockReturnValueOnce(passed);
    enter('note', 'a');
    await wait(500);
    enter('note', '');
    await wait(2000);
    await finish();
    await wait(500);
    expect(sent(page)).toEqual([{ note: 'a' }, { note: '' }]);
  });

  test('saves nothing for new defaults, a reset, or an edit that is taken back', async () => {
    const page = open();
    page.refetch({ name: 'Bob' });
    enter('note', 'a');
    enter('note', '');
    await wait(500);
    act(() => page.form.reset());
    await wait(500);
    expect([sent(page), page.used.status]).toEqual([[], 'idle']);
  });

  test('shows a refusal, and leaves the focus and the step alone', async () => {
    const onSubmitFailed = vi.fn();
    const steps = f.steps([
      f.step('One', [nodes[1]]),
      f.step('Two', [f.text('more', 'More', { required: true })]),
    ]);
    const page = open({ onSubmitFailed }, [steps]);
    input('note').focus();
    enter('note', 'a');
    await wait(500);
    expect([page.used.status, errors()]).toEqual(['error', { more: REQUIRED }]);
    expect(input('note')).toHaveFocus();
    expect(input('note')).toBeVisible();
    expect(onSubmitFailed).not.toHaveBeenCalled();
  });

  test('keeps the input after an action', async () => {
    const action = vi.fn(async () => null);
    const page = open({ action });
    enter('note', 'a');
    await wait(500);
    expect([input('note').value, action.mock.calls.length, page.used.status]).toEqual([
      'a',
      1,
      'saved',
    ]);
  });

  test('a press of Save during an autosave follows it', async () => {
    const page = open();
    const { passed, open: finish } = gate();
    page.onSubmit.mockReturnValueOnce(passed);
    enter('note', 'a');
    await wait(500);
    await press('Save');
    await finish();
    expect(page.onSubmit.mock.calls.map(([, { submitter }]) => submitter)).toEqual([
      undefined,
      'save',
    ]);
  });

  test.each([
    ['is unmounted', (page) => page.unmount()],
    [
      'goes on to another record',
      (page) =>
        page.update({
          recordKey: 2,
          record: { name: 'Bob' },
          onSubmit: () => expect.unreachable(),
        }),
    ],
  ])('what is waiting is saved to its own record when the form %s', async (_, leave) => {
    const page = open();
    enter('note', 'a');
    leave(page);
    await wait(1000);
    expect(page.onSubmit.mock.calls.map(([values]) => values)).toEqual([
      { name: 'Ann', note: 'a' },
    ]);
  });
});

test('useLeaveWarning asks while there are changes', async () => {
  const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const page = edit(nodes, stored, { use: useLeaveWarning });
  const answers = [asks()];
  enter('note', 'a');
  answers.push(asks());
  act(() => page.form.markSaved());
  answers.push(asks());
  enter('note', 'b');
  page.unmount();
  expect([...answers, asks()]).toEqual([false, true, false, false]);
});
