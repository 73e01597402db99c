import { act } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { useAutosave, useLeaveWarning } from 'bootstrap-form-kit/react';
import { useActionState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { enter, errors, input, press, REQUIRED, toggle, wait } from '../support/changing-form';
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

  test('a press of Save is not dropped when two autosaves follow each other', async () => {
    const page = open();
    const { passed, open: finish } = gate();
    page.onSubmit.mockReturnValueOnce(passed);
    enter('note', 'a');
    await wait(500);
    enter('note', 'b');
    await wait(500);
    await press('Save');
    await finish();
    expect(page.onSubmit.mock.calls.map(([, { submitter }]) => submitter)).toContain('save');
  });

  test.each([{}, { action: async () => null }])(
    'a press of Save counts as a save, and is not sent again: %o',
    async (props) => {
      const page = open(props);
      enter('note', 'a');
      await press('Save');
      await wait(500);
      expect([sent(page), input('note').value]).toEqual([[{ note: 'a' }], 'a']);
      expect([page.used.status, page.form.isDirty()]).toEqual(['saved', false]);
    },
  );

  test('a save that failed is sent again with the next edit, or by hand', async () => {
    const page = open();
    page.onSubmit.mockReturnValue({ formErrors: ['Offline.'] });
    enter('note', 'a');
    await wait(500);
    enter('name', 'Bob');
    await wait(500);
    expect(page.used.status).toBe('error');
    page.onSubmit.mockReturnValue(undefined);
    await press('Save');
    expect(page.used.status).toBe('saved');
    enter('note', '');
    await wait(500);
    const both = { name: 'Bob', note: 'a' };
    expect(sent(page)).toEqual([{ note: 'a' }, both, both, { note: '' }]);
  });

  test('a refetch during a save leaves what was sent saved', async () => {
    const page = open();
    const { passed, open: finish } = gate();
    page.onSubmit.mockReturnValueOnce(passed);
    enter('note', 'a');
    await wait(500);
    page.refetch({ name: 'Bob', note: '' });
    await finish();
    expect([page.form.getValues(), page.form.isDirty()]).toEqual([
      { name: 'Bob', note: 'a' },
      false,
    ]);
  });

  test('text that was hidden during a save is sent again when it comes back', async () => {
    const page = open({ record: { on: true, note: 'a' } }, [
      f.checkbox('on', 'On'),
      f.when(f.is('on', true), [nodes[1]]),
    ]);
    for (let count = 0; count < 2; count++) {
      toggle('on');
      await wait(500);
    }
    expect(sent(page)).toEqual([
      { on: false, note: null },
      { on: true, note: 'a' },
    ]);
  });

  test('saves what was typed before it was there to hear it', async () => {
    const page = edit(nodes, stored, { children: null });
    const Saver = () => void useAutosave(page.form);
    act(() => page.form.setValue('note', 'a'));
    page.update({ children: <Saver /> });
    await wait(1000);
    expect(sent(page)).toEqual([{ note: 'a' }]);
  });

  test('saves at once when the tab is hidden, which may be the end of it', async () => {
    const page = open();
    const hide = () => act(async () => document.dispatchEvent(new Event('visibilitychange')));
    await hide();
    enter('note', 'a');
    await hide();
    expect(sent(page)).toEqual([{ note: 'a' }]);
  });

  describe('when the form is unmounted', () => {
    test('what is waiting follows the save that is under way', async () => {
      const page = open();
      const { passed, open: finish } = gate();
      page.onSubmit.mockReturnValueOnce(passed);
      enter('note', 'a');
      await wait(500);
      enter('note', '');
      page.unmount();
      await finish();
      expect(sent(page)).toEqual([{ note: 'a' }, { note: '' }]);
    });

    test('what is being checked is still sent', async () => {
      const { passed, open: finish } = gate();
      const rules = [f.checkAsync(() => passed)];
      const page = open({}, [f.text('note', 'Note', { rules })]);
      enter('note', 'a');
      await wait(500);
      page.unmount();
      await finish(true);
      expect(sent(page)).toEqual([{ note: 'a' }]);
    });

    test('what is waiting is posted with ajax', async () => {
      vi.stubGlobal('fetch', vi.fn().mockResolvedValue(Response.json({ ok: true })));
      const page = open({ action: '/save', ajax: true });
      enter('note', 'a');
      page.unmount();
      await wait(0);
      expect(`${fetch.mock.lastCall[1].body}`).toBe('name=Ann&note=a');
    });

    test('useActionState gets what is waiting, and the form can come back', async () => {
      const notes = [];
      function use(form) {
        useAutosave(form);
        return useActionState((_, data) => void notes.push(data.get('note')), undefined)[1];
      }
      const page = open({ use });
      page.update({ action: page.used });
      for (const note of ['a', 'b']) {
        enter('note', note);
        page.update({ shown: false });
        await wait(1000);
        page.update({ shown: true });
      }
      expect(notes).toEqual(['a', 'b']);
    });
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
