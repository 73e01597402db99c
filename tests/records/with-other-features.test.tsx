import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts, useAutosave, useDraft } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { edit, gate } from '../support/editing';

const input = (name) => document.querySelector(`[name="${name}"]`);
const type = (name, value) => fireEvent.change(input(name), { target: { value } });
const press = (intent) => fireEvent.click(document.querySelector(`[value^="${intent}"]`));
const anything = { widget: () => null, schema: z.unknown() };

test("react-hook-form's reset gives the form a new record", async () => {
  const page = edit([f.text('name', 'Name'), f.integer('age', 'Age')], { name: 'Ann', age: 30 });
  type('name', 'Anna');
  act(() => page.form.hookForm.reset({ name: 'Bob', age: 40 }));
  expect([input('name').value, page.form.isDirty()]).toEqual(['Bob', false]);
  type('age', '41');
  expect(await page.save()).toEqual({ values: { name: 'Bob', age: 41 }, changes: { age: 41 } });
});

test('an edit back to the old value is unsaved while another value is being saved', async () => {
  const page = edit([f.integer('age', 'Age')], { age: 30 });
  type('age', '5');
  const finish = await page.startSaving();
  type('age', '30');
  expect(page.form.isDirty()).toBe(true);
  await finish({ formErrors: ['No.'] });
  expect(page.form.isDirty()).toBe(false);
});

test('setValue with null empties a field', async () => {
  const page = edit([f.integer('age', 'Age')], { age: 30 });
  act(() => page.form.setValue('age', null));
  expect((await page.save()).changes).toEqual({ age: null });
});

test('a list that a condition brought up during a save keeps its saved rows', async () => {
  const nodes = [
    f.checkbox('more', 'More'),
    f.when(f.is('more', true), [f.nested('extra', [f.repeat('rows', 'Rows', [f.text('a', 'A')])])]),
  ];
  const page = edit(nodes, { more: false, extra: { rows: [{ a: 'kept' }] } });
  await page.save();
  fireEvent.click(input('more'));
  act(() => page.form.markSaved());
  expect(page.form.getValues()).toEqual({ more: true, extra: { rows: [{ a: 'kept' }] } });
});

test('an edit stays with a row that holds a big number and a button', () => {
  const row = [
    f.custom('size', 'Size', anything),
    f.text('note', 'Note'),
    f.button('look', 'Look'),
  ];
  const [a, b] = [1n, 2n].map((size) => ({ size, note: '' }));
  const page = edit([f.repeat('rows', 'Rows', row)], { rows: [a, b] });
  type('rows.1.note', 'mine');
  page.refetch({ rows: [b] });
  expect(page.form.getValues().rows).toEqual([{ size: 2n, note: 'mine' }]);
});

test("a widget's value may hold itself", async () => {
  const node = new (class Entity {
    parent = this;
  })();
  const page = edit([f.custom('node', 'Node', anything)], { node });
  const { values, changes } = await page.save();
  expect([values.node === node, changes]).toEqual([true, {}]);
});

test('a choice that follows a list is cleared when a removed row takes its item along', () => {
  const items = f.dependsOn('rows', (rows) => rows.map((_, at) => `row ${at}`));
  const nodes = [f.repeat('rows', 'Rows', [f.text('a', 'A')]), f.select('main', 'Main', { items })];
  const page = edit(nodes, { rows: [{ a: '1' }, { a: '2' }], main: 'row 1' });
  press('remove:');
  expect(page.form.getValues().main).toBeNull();
});

test('a row that is added beside choices that follow a field clears none', () => {
  const items = f.dependsOn('land', (land) => (land === 'NO' ? ['Oslo'] : []));
  const nodes = [
    f.text('land', 'Land'),
    f.repeat('stops', 'Stops', [f.select('city', 'City', { items })]),
  ];
  const page = edit(nodes, { land: 'NO', stops: [{ city: 'Oslo' }] });
  press('add:');
  expect(page.form.getValues().stops).toEqual([{ city: 'Oslo' }, { city: null }]);
});

test('unreadable text in a new row of a zod form is no change of another value', () => {
  const schema = z.object({ rows: z.array(z.object({ qty: z.number().optional() })) });
  const page = edit(fromZod(schema), { rows: [{ qty: 1 }] });
  press('add:');
  type('rows.1.qty', 'x');
  expect(page.form.getChanges()).toEqual({ rows: [{ qty: 1 }, {}] });
});

test('setValue with null empties a field of a zod form', async () => {
  const page = edit(fromZod(z.object({ age: z.number().nullable() })), { age: 30 });
  act(() => page.form.setValue('age', null));
  expect((await page.save()).values).toEqual({ age: null });
});

test('a message that does not name its label stays a text, where the label is a component', async () => {
  const Name = () => 'Name';
  await edit([f.text('name', <Name />, { required: true })]).save();
  expect(input('name')).toHaveAccessibleDescription('Fill in this field.');
});

test('the handle that a handler gets can draw its form again', async () => {
  const onSubmit = vi.fn();
  const definition = f.defineForm([f.text('name', 'Name')]);
  const { unmount } = render(<BootstrapForm form={definition} onSubmit={onSubmit} />);
  type('name', 'Jo');
  await act(async () => fireEvent.submit(document.forms[0]));
  unmount();
  render(<BootstrapForm form={onSubmit.mock.lastCall[1].form} />);
  expect(input('name')).toHaveValue('Jo');
});

test('a refinement that two schemas share runs once for each', async () => {
  const check = vi.fn(() => true);
  const shared = z.string().refine(check);
  const nodes = ['a', 'b'].map((name) => f.text(name, name, { schema: shared.optional() }));
  expect((await f.parseForm(f.defineForm(nodes), { a: '1', b: '2' })).ok).toBe(true);
  expect(check.mock.calls.map(([it]) => it)).toEqual(['1', '2']);
});

test('an error for a part of a row that has no such field is a form error', () => {
  const schema = z.object({ rows: z.array(z.object({ qty: z.number() })) });
  const page = edit(fromZod(schema), { rows: [{ qty: 1 }] });
  act(() => page.form.setErrors({ errors: { 'rows.0.price': ['Too dear.'] } }));
  expect(screen.getByRole('alert')).toHaveTextContent('Too dear.');
});

test('a listener that throws keeps no other part of the page from an edit', () => {
  const onChange = () => {
    throw new Error('From the app.');
  };
  const nodes = [f.text('a', 'A'), f.when(f.is('a', 'x'), [f.text('b', 'B')])];
  const page = edit(nodes, {}, { onChange });
  act(() => expect(() => page.form.setValue('a', 'x')).toThrow('From the app.'));
  expect(input('b')).toBeInTheDocument();
});

test('an autosave that waits for a submit gives way to a later edit', async () => {
  vi.useFakeTimers();
  const page = edit([f.text('a', 'A')], { a: '' }, { use: (it) => useAutosave(it, { delay: 10 }) });
  const finish = await page.startSaving();
  type('a', '1');
  await act(() => vi.advanceTimersByTimeAsync(10));
  type('a', '12');
  await finish();
  await act(() => vi.advanceTimersByTimeAsync(10));
  vi.useRealTimers();
  expect(page.onSubmit.mock.calls.map(([{ a }]) => a)).toEqual(['', '12']);
});

describe('a draft', () => {
  afterEach(() => sessionStorage.clear());

  function reloaded(nodes, change) {
    const open = () => edit(nodes, {}, { use: (form) => useDraft(form, 'draft') });
    const first = open();
    change(first.form);
    fireEvent(window, new Event('pagehide'));
    first.unmount();
    return open().form;
  }

  test('holds the visible one of two fields that share a name', () => {
    const nodes = [
      f.checkbox('firm', 'Firm'),
      f.when(f.is('firm', true), [f.text('id', 'Firm id')], [f.text('id', 'Own id')]),
    ];
    const form = reloaded(nodes, () => {
      type('id', 'own');
      fireEvent.click(input('firm'));
      type('id', 'firm');
    });
    expect(form.getValues()).toEqual({ firm: true, id: 'firm' });
  });

  test("holds no password in an object, and no file that is a widget's value", () => {
    const nodes = [
      f.text('name', 'Name'),
      f.nested('login', [f.password('secret', 'Secret')]),
      f.custom('scan', 'Scan', anything),
    ];
    const form = reloaded(nodes, (it) =>
      act(() => it.setValues({ name: 'Jo', login: { secret: 'x' }, scan: new File([], 'a') })),
    );
    expect(form.getValues()).toEqual({ name: 'Jo', login: { secret: '' }, scan: null });
  });
});

describe('Enter, in a form whose only button checks nothing,', () => {
  const definition = f.defineForm([
    f.text('name', 'Name'),
    f.submit('draft', 'Draft', { validate: false }),
  ]);
  const { Input } = formParts(definition);

  async function enter(children) {
    const handlers = { onSubmit: vi.fn(), onPartialSubmit: vi.fn() };
    render(
      <BootstrapForm form={definition} {...handlers}>
        {children}
      </BootstrapForm>,
    );
    await act(async () => press('enter'));
    return Object.keys(handlers).filter((name) => handlers[name].mock.calls.length);
  }

  test("presses the app's own submit button", async () => {
    const buttons = [<Input key="draft" name="draft" />, <button key="own">Save</button>];
    expect(await enter(buttons)).toEqual(['onSubmit']);
  });

  test('presses that button, drawn or not', async () => {
    expect(await enter(<Input name="name" />)).toEqual(['onPartialSubmit']);
  });
});

test.each([
  ['goes on to another record', (page) => page.update({ recordKey: 2, onSubmit: vi.fn() })],
  ['is left', (page) => page.unmount()],
])('an autosave waits for its upload when the page %s', async (_, leave) => {
  const { passed, open } = gate();
  const upload = vi.fn(() => passed);
  const use = (form) => useAutosave(form, { delay: 0 });
  const page = edit([f.attachment('cv', 'CV', { upload })], {}, { use, recordKey: 1 });
  await userEvent.upload(document.querySelector('[type=file]'), new File(['a'], 'cv.pdf'));
  await act(async () => leave(page));
  await open({ id: 'stored', name: 'cv.pdf' });

  await vi.waitFor(() => expect(page.onSubmit).toHaveBeenCalled());
  expect(page.onSubmit.mock.calls.map(([values]) => values)).toEqual([
    { cv: { id: 'stored', name: 'cv.pdf' } },
  ]);
  expect(upload.mock.lastCall[1].signal.aborted).toBe(false);
});
