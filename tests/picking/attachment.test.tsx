import { act, fireEvent, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { useDraft } from 'bootstrap-form-kit/react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { button, input, press } from '../support/changing-form';
import { edit } from '../support/editing';
import { drop, entries, file, flush, memoryStorage, messages, slow } from '../support/picking';

const old = { id: 1, name: 'old.pdf', url: '/files/1', size: 5000, type: 'application/pdf' };
const [a, b] = [file('a.txt'), file('b.txt')];
const [storedA, storedB] = [
  { id: 'a', name: 'a.txt' },
  { id: 'b', name: 'b.txt' },
];
const zone = (path = 'x') => document.querySelector(`[type=file][name="${path}"]`);
const startSubmit = (page, name?) => act(async () => void page.form.submit(name));

describe('the list', () => {
  it('keeps a stored file, which satisfies required and is spared by the rules', async () => {
    const rules = [f.image(), f.maxFileSize(10)];
    const page = edit([f.attachment('x', 'X', { required: true, rules })], { x: old });
    expect(screen.getByRole('link', { name: 'old.pdf' })).toHaveAttribute('href', '/files/1');
    expect(screen.getByText('5 kB')).toBeInTheDocument();
    expect(await page.save()).toEqual({ values: { x: old }, changes: {} });
    expect(await page.post()).toMatchObject({ values: { x: old }, changes: {} });
    await press('Remove old.pdf');
    expect(zone()).toHaveFocus();
    await page.save();
    expect(messages()).toEqual(['Choose a file.']);
  });

  it('replaces one file, and adds to several', async () => {
    const page = edit([f.attachment('x', 'X'), f.attachments('y', 'Y')], { x: old, y: [old] });
    await drop(zone(), a, b);
    await user.upload(zone('y'), a);
    await drop(zone('y'), b, a);
    await drop(zone('y'), b);
    expect(entries()).toEqual(['a.txt', 'old.pdf', 'a.txt', 'b.txt']);
    expect((await page.save()).changes).toEqual({ x: a, y: [old, a, b] });
  });

  it('marks the zone under dragged files, unless it is disabled', async () => {
    const page = edit([f.attachment('x', 'X')]);
    fireEvent.dragOver(zone());
    expect(zone()).toHaveClass('border-primary');
    fireEvent.dragLeave(zone());
    expect(zone()).not.toHaveClass('border-primary');
    page.update({ disabled: true });
    await drop(zone(), a);
    expect(entries()).toEqual([]);
  });

  it.each([
    ['https://example.com/a.png', true],
    ['blob:https://example.com/1', true],
    ['../a.png', true],
    ['javascript:alert(1)', false],
    [' Java\tScript:alert(1)', false],
    ['data:image/png;base64,AA', false],
    ['http://[', false],
    [null, false],
  ])('makes a link and a picture of %j: %s', (url, isSafe) => {
    edit([f.attachment('x', 'X')], { x: { id: 1, name: 'a.png', url } });
    expect(document.querySelectorAll('a, img')).toHaveLength(isSafe ? 2 : 0);
  });

  it('drops a picture that does not load, and releases every object URL', async () => {
    const live = new Set();
    let count = 0;
    vi.spyOn(URL, 'createObjectURL').mockImplementation(
      () => (live.add(`blob:${++count}`), `blob:${count}`),
    );
    vi.spyOn(URL, 'revokeObjectURL').mockImplementation((url) => void live.delete(url));
    const page = edit([f.attachments('x', 'X')]);
    await drop(zone(), file('a', 'image/png'), file('b', 'image/png'));
    await press('Remove a');
    expect([...live]).toEqual([document.querySelector('img').src]);
    fireEvent.error(document.querySelector('img'));
    expect(document.querySelector('img')).toBeNull();
    page.unmount();
    expect([...live]).toEqual([]);
  });

  it('survives defaults of the wrong shape', () => {
    edit([f.attachments('x', 'X')], { x: ['a.png', 3, {}, { id: 5n }, new Blob(['x'])] });
    expect(entries()).toEqual(['5', 'file']);
  });

  it('has no way to edit while it is readOnly', () => {
    edit([f.attachment('x', 'X', { readOnly: true }), f.attachment('y', 'Y', { readOnly: true })], {
      x: old,
    });
    expect([entries(), screen.queryByRole('button')]).toEqual([['old.pdf'], null]);
    expect(zone()).not.toBeVisible();
    expect(zone('y')).toBeDisabled();
  });
});

describe('upload', () => {
  let upload;
  beforeEach(() => void (upload = slow()));
  const aborted = () => upload.calls.map((it) => it.signal.aborted);
  const one = (options?) => f.attachment('x', 'X', { upload, ...options });
  const many = (options?) => f.attachments('x', 'X', { upload, ...options });

  it('starts at once, shows progress, and is awaited by a submit', async () => {
    const page = edit([many()], { x: [old] });
    await drop(zone(), a, b);
    expect(upload.calls.map((it) => it.given.name)).toEqual(['a.txt', 'b.txt']);
    const bar = screen.getByRole('progressbar', { name: 'Uploading a.txt' });
    const shown = [0.25, 7, NaN].map((share) => {
      act(() => upload.calls[0].onProgress(share));
      return bar.getAttribute('aria-valuenow');
    });
    expect(shown).toEqual(['25', '100', '0']);
    await startSubmit(page);
    await upload.calls[1].resolve(storedB);
    expect(page.onSubmit).not.toHaveBeenCalled();
    await upload.calls[0].resolve(storedA);
    expect(page.onSubmit.mock.calls.map(([values]) => values)).toEqual([
      { x: [old, storedA, storedB] },
    ]);
    expect((await page.post()).changes).toEqual({ x: [old, storedA, storedB] });
    expect(aborted()).toEqual([false, false]);
  });

  it('is awaited by a button that checks nothing', async () => {
    const onPartialSubmit = vi.fn();
    const page = edit(
      [one(), f.submit('draft', 'Draft', { validate: false })],
      {},
      { onPartialSubmit },
    );
    await drop(zone(), a);
    await startSubmit(page, 'draft');
    await upload.calls[0].resolve(storedA);
    expect(onPartialSubmit.mock.lastCall[0]).toEqual({ x: storedA });
  });

  it.each([(call) => call.reject(), (call) => call.resolve('/files/2')])(
    'that fails refuses the submit, until it is repeated',
    async (fail) => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      const page = edit([one()]);
      await drop(zone(), a);
      await startSubmit(page);
      await fail(upload.calls[0]);
      expect(messages()).toEqual(['“a.txt” could not be uploaded. Try again or remove it.']);
      expect([page.onSubmit.mock.calls, logged.mock.calls.length]).toEqual([[], 1]);
      await press('Try again (a.txt)');
      await upload.calls[1].resolve(storedA);
      expect((await page.save()).values).toEqual({ x: storedA });
    },
  );

  it('that is cancelled brings the replaced file back, and frees a waiting submit', async () => {
    const page = edit([one()], { x: old });
    await drop(zone(), a);
    await drop(zone(), b);
    await startSubmit(page);
    await press('Cancel (b.txt)');
    expect(page.onSubmit.mock.lastCall[0]).toEqual({ x: old });
    await upload.calls[1].resolve(storedB);
    await upload.calls[0].reject();
    expect([aborted(), entries(), messages()]).toEqual([[true, true], ['old.pdf'], []]);
  });

  it('leaves out a file that breaks a rule, and says so at once', async () => {
    edit([many({ rules: [f.minLength(1), f.maxFileSize(3)] })]);
    await drop(zone(), file('big.txt', '', 'large'), a);
    expect(upload.calls.map((it) => it.given.name)).toEqual(['a.txt']);
    expect(messages()).toEqual([expect.stringContaining('“big.txt” is too large.')]);
  });

  it('follows a row that moves, and ends with one that is removed', async () => {
    const rows = f.table('rows', 'Rows', [f.text('n', 'N'), one()], { sortable: true });
    const page = edit([rows], { rows: [{ n: '1' }, { n: '2' }, { n: '3' }] });
    await drop(zone('rows.0.x'), a);
    await drop(zone('rows.2.x'), b);
    await press('Move up (Row 3)');
    await startSubmit(page);
    await press('Remove (Row 1)');
    await upload.calls[0].resolve(storedA);
    await upload.calls[1].resolve(storedB);
    const values = {
      rows: [
        { n: '3', x: storedB },
        { n: '2', x: null },
      ],
    };
    expect([aborted(), page.onSubmit.mock.lastCall[0]]).toEqual([[true, false], values]);
    expect(page.form.hookForm.getValues('rows').map(({ x }) => x)).toEqual([[storedB], []]);
  });

  it.each([
    ['a reset', (page) => page.form.reset()],
    ['another record', (page) => page.update({ recordKey: 2 })],
    ['another key on the form', (page) => page.update({ formKey: 2 })],
    ['setValue', (page) => page.form.setValue('x', old)],
  ])('is aborted by %s', async (_, change) => {
    const page = edit([one()], { x: old });
    await drop(zone(), a);
    await act(async () => change(page));
    await upload.calls[0].resolve(storedA);
    expect([aborted(), page.form.getValues()]).toEqual([[true], { x: old }]);
  });

  it.each([
    ['new defaults', (page) => page.refetch({ x: storedB, on: true })],
    ['a rebuilt definition', (page, nodes) => page.redefine(nodes())],
    ['being hidden', () => fireEvent.click(input('on'))],
  ])('outlasts %s', async (_, change) => {
    const nodes = () => [f.checkbox('on', 'On'), f.when(f.is('on', true), [one()])];
    const page = edit(nodes(), { x: old, on: true });
    await drop(zone(), a);
    await act(async () => change(page, nodes));
    await upload.calls[0].resolve(storedA);
    act(() => page.form.setValue('on', true));
    expect([aborted(), page.form.getChanges()]).toEqual([[false], { x: storedA }]);
  });

  it('stops when the form leaves the page, and starts again when it is back', async () => {
    const page = edit([one()]);
    await act(async () => page.form.setValue('x', a));
    page.update({ shown: false });
    expect(aborted()).toEqual([true]);
    page.update({ shown: true });
    await upload.calls.at(-1).resolve(storedA);
    expect(page.form.getValues()).toEqual({ x: storedA });
  });

  it('leaves a default that is a File alone', async () => {
    const page = edit([one()], { x: a });
    expect([await page.save(), upload.calls]).toEqual([{ values: { x: a }, changes: {} }, []]);
  });

  it('puts stored files into a draft, and never loses one for a file that it cannot hold', async () => {
    const storage = memoryStorage();
    const nodes = [many(), f.attachment('y', 'Y'), f.attachment('z', 'Z')];
    const open = () =>
      edit(nodes, { y: old, z: old }, { use: (form) => useDraft(form, 'key', { storage }) });
    const first = open();
    await drop(zone(), a, b);
    await drop(zone('y'), a);
    await press('Remove old.pdf');
    await upload.calls[0].resolve(storedA);
    first.unmount();
    const page = open();
    await flush();
    expect(page.form.getChanges()).toEqual({ x: [storedA], z: null });
    expect(button('Remove a.txt')).toBeEnabled();
  });
});
